namespace CourseNotebooks.Scripting.Setup;

/// <summary>Stands in for the little of the kernel's API that <c>setup.csx</c> uses. Nothing else may use it.</summary>
public sealed class Kernel
{
    private readonly List<Func<object?, object?, Func<object?, object?, Task>, Task>> _middleware = [];

    private Kernel() { }

    /// <summary>That of the notebook that is running.</summary>
    public static Kernel Current { get; private set; } = new();

    /// <summary>Adds code that runs around every later submission.</summary>
    public void AddMiddleware(Func<object?, object?, Func<object?, object?, Task>, Task> middleware) =>
        _middleware.Add(middleware);

    internal static Kernel StartAfresh() => Current = new Kernel();

    internal Task Around(Func<Task> submission) => RunFrom(0, submission);

    private Task RunFrom(int index, Func<Task> submission)
    {
        if (index == _middleware.Count)
        {
            return submission();
        }

        return _middleware[index](null, null, (_, _) => RunFrom(index + 1, submission));
    }
}
