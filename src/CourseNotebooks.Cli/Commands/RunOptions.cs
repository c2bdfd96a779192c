using System.CommandLine;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Commands;

/// <summary>The options by which a command says how notebooks are run.</summary>
internal sealed class RunOptions
{
    private readonly Option<TimeSpan> _timeout = SharedOptions.Timeout();

    private readonly Option<bool> _allowErrors = new("--allow-errors")
    {
        Description = "Show a failing cell's error in its place, and go on.",
    };

    private readonly Option<Engine> _engine = new Option<Engine>("--engine")
    {
        Description = "What runs the cells: auto uses Jupyter's kernel only for a notebook that needs more than C#.",
        DefaultValueFactory = _ => Engine.Auto,
    }.AcceptOnlyFromAmong("auto", "kernel");

    public void AddTo(Command command)
    {
        command.Add(_timeout);
        command.Add(_allowErrors);
        command.Add(_engine);
    }

    public RunSettings From(ParseResult parsed) =>
        new()
        {
            CellLimit = parsed.GetValue(_timeout),
            AllowErrors = parsed.GetValue(_allowErrors),
            Engine = parsed.GetValue(_engine),
        };
}
