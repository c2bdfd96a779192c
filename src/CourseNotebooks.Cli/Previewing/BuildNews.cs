namespace CourseNotebooks.Cli.Previewing;

/// <summary>How the last build ended, for the open pages to follow.</summary>
internal sealed class BuildNews
{
    private TaskCompletionSource _next = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Null if it succeeded, or if none has ended yet.</summary>
    public string? Failure { get; private set; }

    /// <summary>Completes when the next build ends. Take it before reading the rest, so as to miss nothing.</summary>
    public Task Next => _next.Task;

    public void Announce(string? failure)
    {
        Failure = failure;
        var awaited = Interlocked.Exchange(ref _next, new(TaskCreationOptions.RunContinuationsAsynchronously));
        awaited.SetResult();
    }
}
