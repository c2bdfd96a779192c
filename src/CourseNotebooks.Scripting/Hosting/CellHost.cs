using Microsoft.DotNet.Interactive.Formatting;

namespace CourseNotebooks.Scripting;

/// <summary>
/// One notebook's run, in the current folder. Displays and the console belong to the whole process, so there is one
/// host at a time.
/// </summary>
internal sealed class CellHost : IDisposable
{
    private const string Factory = "<Factory>";

    private readonly SubmissionChain _chain = new();
    private readonly SubmissionLoader _loader = new();
    private readonly Displays _displays;
    private CourseSetup? _setup;

    // The first slot is for globals. Each submission stores itself in a later one, where others find its variables.
    private object?[] _submissions = [null];

    /// <param name="show">Takes each thing that a cell displays or prints, as it happens.</param>
    public CellHost(Action<Shown> show) => _displays = new Displays(show);

    /// <summary>Runs a cell. As in the kernel, one that throws keeps the variables that it has declared.</summary>
    public async Task<CellOutcome> Run(string source)
    {
        var problems = new List<Problem>();
        try
        {
            foreach (var part in CellSplitter.Split(source, CellPart.CSharp, Environment.CurrentDirectory))
            {
                if (await RunPart(part, problems) is { } error)
                {
                    return new CellOutcome(error, problems);
                }
            }

            return new CellOutcome(Error: null, problems);
        }
        catch (ImportException missing)
        {
            return new CellOutcome(missing.Message, problems);
        }
    }

    public void Dispose()
    {
        _displays.Dispose();
        _loader.Unload();
    }

    private async Task<string?> RunPart(CellPart part, List<Problem> problems)
    {
        if (part.FindsLibrary)
        {
            _chain.AddReferences(References.Library);
            return null;
        }

        if (part.IsStock)
        {
            _setup = new CourseSetup(part.Code);
            part = part with { Code = CourseSetup.DeclarationsIn(part.Code) };
        }

        var submission = _chain.Compile(part);
        problems.AddRange(submission.Problems);
        if (submission.Error is not null)
        {
            return submission.Error;
        }

        try
        {
            await (_setup is null ? Execute(submission) : _setup.Watch(() => Execute(submission)));
            return null;
        }
        catch (Exception thrown)
        {
            var line = OperatingSystem.IsBrowser() ? ThrowingLine.In(submission, thrown) : null;
            return ErrorText.OfException(part, thrown.ToString(), line);
        }
    }

    private async Task Execute(Submission submission)
    {
        // One that holds nothing but usings and comments compiles to nothing.
        if (submission.Image.Length == 0)
        {
            return;
        }

        var factory = _loader.Load(submission).GetType(submission.Name)!.GetMethod(Factory)!;
        _submissions = [.. _submissions, null];
        var result = await factory.CreateDelegate<Func<object?[], Task<object?>>>()(_submissions);
        var isShownAlready = result is DisplayedValue;
        if (!isShownAlready && (result is not null || submission.EndsInValue()))
        {
            result.Display();
        }
    }
}
