using System.Diagnostics;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Scripting;

namespace CourseNotebooks.Cli.Running;

/// <summary>What an engine has said in answer to one cell, which has <paramref name="limit"/> to finish.</summary>
internal sealed class Reply(TimeSpan limit)
{
    private const int MostMegabytes = 50;
    private const int MostCharacters = MostMegabytes * 1_000_000;

    private readonly ShownOutputs _shown = new();
    private readonly Stopwatch _clock = Stopwatch.StartNew();

    /// <summary>Why the cell failed, starting with its line where that is known; null if it did not.</summary>
    public string? Error { get; set; }

    /// <summary>Set when the engine is lost: it died, or is busy with a cell that can never succeed.</summary>
    public bool IsAbandoned { get; private set; }

    public bool IsOutOfTime { get; private set; }

    public List<string> Warnings { get; } = [];

    public Output[] Outputs => _shown.ToArray();

    public TimeSpan TimeLeft => TimeSpan.FromTicks(Math.Max(0, (limit - _clock.Elapsed).Ticks));

    public void Show(Shown shown)
    {
        Output[] formats = [.. shown.Formats.Select(format => new Output(format.Type, format.Text))];
        if (formats.Length > 0)
        {
            _shown.Add(formats[0] with { Alternatives = formats.Length > 1 ? formats[1..] : null }, shown.Id);
        }

        if (_shown.Characters > MostCharacters)
        {
            Abandon($"it wrote more than {MostMegabytes} MB of output.");
        }
    }

    public void Abandon(string cause)
    {
        Error = cause;
        IsAbandoned = true;
    }

    public void RunOutOfTime()
    {
        IsOutOfTime = true;
        Abandon($"it did not finish within the time limit of {limit.TotalSeconds} s (--timeout sets it).");
    }

    /// <summary>Why an engine did not start, if this answers its first request; null if it did.</summary>
    public string? StartFailure => IsOutOfTime ? $"it gave no answer in {limit.TotalSeconds} s." : Error;
}
