using Jint;

namespace CourseNotebooks.Cli.Publishing.Formulas;

/// <summary>The page's own KaTeX and settings, run without a browser. Its first use is slow.</summary>
internal static class Katex
{
    // Deeper calls are then a JavaScript error, and do not overflow the process's stack.
    private const int DeepestCalls = 2000;

    private static readonly Lock OneAtATime = new();
    private static Engine? _engine;

    /// <summary>Why a formula cannot be typeset; null if it can.</summary>
    public static string? FaultIn(string tex, bool isDisplayed)
    {
        lock (OneAtATime)
        {
            _engine ??= Start();
            var fault = _engine.Invoke("faultIn", tex, isDisplayed);
            return fault.IsNull() ? null : fault.AsString();
        }
    }

    private static Engine Start()
    {
        var engine = new Engine(options => options.Constraints.MaxExecutionStackCount = DeepestCalls);
        engine.Execute(PageAssets.KatexScript());
        engine.Execute(PageAssets.Own("math.js"));
        return engine.SetValue("faultIn", engine.Evaluate("courseMath.faultIn"));
    }
}
