namespace CourseNotebooks.Analysis;

/// <summary>What became of one answer.</summary>
internal sealed record Verdict(string Exercise, string Result, string Message) : IRenderable
{
    public const string Correct = "correct";
    public const string Incorrect = "incorrect";
    public const string Unanswered = "unanswered";

    public string ToHtml() =>
        $"<p class=\"cn-verdict tex2jax_ignore\" data-exercise=\"{Html.Escape(Exercise)}\" data-result=\"{Result}\">{Html.WithScripts(Message)}</p>";
}
