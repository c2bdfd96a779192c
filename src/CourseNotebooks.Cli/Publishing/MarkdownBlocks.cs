using System.Text.RegularExpressions;
using Markdig;
using Markdig.Syntax;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>Tells what kind of block each position of a Markdown text is in.</summary>
internal sealed class MarkdownBlocks(string markdown)
{
    /// <summary>A pattern for code between backticks, within one paragraph.</summary>
    public const string InlineCode = @"(?<!`)(?<ticks>`+)(?!`)(?:[^\n]|\n(?!\s*\n))+?(?<!`)\k<ticks>(?!`)";

    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder().UseFootnotes().Build();

    private readonly Block[] _blocks = BlocksOf(markdown);

    /// <summary>Replaces the matches that are outside code. The pattern must offer <see cref="InlineCode"/>.</summary>
    public static string ReplaceOutsideCode(string markdown, Regex pattern, MatchEvaluator replace)
    {
        var blocks = new Lazy<MarkdownBlocks>(() => new MarkdownBlocks(markdown));
        bool IsCode(Match match) => match.Groups["ticks"].Success || blocks.Value.IsCode(match.Index);

        return pattern.Replace(markdown, match => IsCode(match) ? match.Value : replace(match));
    }

    public bool IsCode(int position) => IsIn<CodeBlock>(position);

    public bool IsFenced(int position) => IsIn<FencedCodeBlock>(position);

    public bool IsHtml(int position) => IsIn<HtmlBlock>(position);

    public bool IsQuoted(int position) => IsIn<QuoteBlock>(position);

    private static Block[] BlocksOf(string markdown)
    {
        try
        {
            return [.. Markdown.Parse(markdown, Pipeline).Descendants<Block>()];
        }
        catch (ArgumentException)
        {
            // It is nested too deeply, which its page reports.
            return [];
        }
    }

    private bool IsIn<TBlock>(int position) =>
        _blocks.Any(block => block is TBlock && block.Span.Start <= position && position <= block.Span.End);
}
