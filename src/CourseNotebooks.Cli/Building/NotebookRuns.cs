using System.Collections.Concurrent;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Building;

/// <summary>
/// Brings a build's lessons up to date: runs those whose outputs have lapsed, and drafts each that needs it as soon
/// as its outputs are there.
/// </summary>
internal sealed class NotebookRuns(Course course, BuildSettings settings, NotebookChoice choice, KnownRuns known)
{
    private readonly RunCache _cache = new(course, settings.Running);
    private readonly Drafts _drafts = new(Drafts.FolderIn(course, Files.Hash($"{settings.Edition} {settings.IsLive}")));
    private readonly Outline _outline = new(course);
    private readonly ConcurrentDictionary<string, Draft<BuiltLesson>> _built = new();

    /// <summary>How many notebooks had to run.</summary>
    public int RunCount { get; private set; }

    /// <summary>The cause of each failure, by the notebook's path.</summary>
    public IReadOnlyDictionary<string, string> Failures { get; private set; } = new Dictionary<string, string>();

    /// <summary>The lessons that did not fail, in the course's order.</summary>
    public IEnumerable<Draft<BuiltLesson>> Lessons =>
        choice.Published.Where(_built.ContainsKey).Select(path => _built[path]);

    public async Task Update(CancellationToken cancellation)
    {
        // This reads every notebook that has changed, so a malformed one is found before any time is spent.
        known.Refresh();
        var held = choice.Published.ToDictionary(path => path, known.Find);
        var holding = choice.Published.Where(path => held[path] is not null && !IsForced(path));

        var options = new ParallelOptions { MaxDegreeOfParallelism = settings.Jobs, CancellationToken = cancellation };
        await Parallel.ForEachAsync(holding, options, (path, _) => UseStoredOutputs(path, held[path]!));

        var stale = Array.FindAll(choice.Published, path => !_built.ContainsKey(path));
        RunCount = stale.Length;
        if (stale.Length > 0)
        {
            Console.Error.WriteLine($"Running {stale.Length} of {choice.Published.Length} notebooks…");
            var batch = new NotebookBatch(course, settings.Running, _cache, settings.Jobs, DraftAfterRun);
            Failures = await batch.Run(stale, cancellation);
        }
    }

    private ValueTask UseStoredOutputs(string path, HeldRun run)
    {
        if (_drafts.Find<BuiltLesson>(Site.NameOf(course, path), RecipeOf(path, run)) is { } draft)
        {
            _built[path] = draft;
            return ValueTask.CompletedTask;
        }

        // One that has been saved again since it was judged is left to run.
        var source = NotebookSource.Read(path);
        if (source.Hash == run.Source)
        {
            MakeDraft(source.Notebook, run);
        }

        return ValueTask.CompletedTask;
    }

    private void DraftAfterRun(NotebookSource source) =>
        MakeDraft(source.Notebook, new HeldRun(source.Hash, _cache.Stamp(source.Notebook)));

    private void MakeDraft(Notebook source, HeldRun run)
    {
        var path = source.Location;
        _built[path] = _drafts.Make(Site.NameOf(course, path), RecipeOf(path, run), Build);

        BuiltLesson Build()
        {
            var result = _cache.Load(source);
            var executed = result.Fill(source, settings.Edition);
            var lesson = LessonDraft.Of(course, executed, NumberOf(path), settings.IsLive, _drafts);
            return BuiltLesson.Of(course, source, result, settings, lesson);
        }
    }

    private string RecipeOf(string path, HeldRun run) => Files.Hash(path, run.Source, run.Stamp ?? "", NumberOf(path));

    private string NumberOf(string path) => _outline.NumberOf(Course.Relative(course.Notebooks, path));

    private bool IsForced(string path) => settings.Force && choice.Named.Contains(path);
}
