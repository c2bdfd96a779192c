using ColorCode;
using ColorCode.Common;
using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>Colours code, by classes that the style sheet knows.</summary>
internal static class Highlighter
{
    private static readonly ILanguage CSharpLanguage = new CSharpWithRecords();

    public static TrustedHtml CSharp(string source) => Highlight(source, CSharpLanguage);

    /// <summary>Code for the named kernel; plain text if its language is not known.</summary>
    public static TrustedHtml Of(string source, string kernel) =>
        kernel switch
        {
            "csharp" => CSharp(source),
            "fsharp" => Highlight(source, Languages.FSharp),
            "javascript" => Highlight(source, Languages.JavaScript),
            "pwsh" => Highlight(source, Languages.PowerShell),
            "html" => Highlight(source, Languages.Html),
            "sql" => Highlight(source, Languages.Sql),
            _ => new TrustedHtml(Html.Escape(source.Trim('\n'))),
        };

    /// <summary>Code whose language a Markdown fence names; null if that language is not known.</summary>
    public static TrustedHtml? OfFence(string source, string name)
    {
        var language = name is "csharp" or "cs" or "c#" ? CSharpLanguage : Languages.FindById(name);
        return language is null ? null : Highlight(source, language);
    }

    /// <summary>The coloured code, without the elements that ColorCode puts around it.</summary>
    private static TrustedHtml Highlight(string source, ILanguage language)
    {
        const string Opening = "<pre>";
        const string Closing = "</pre>";

        var block = new HtmlClassFormatter().GetHtmlString(source, language);
        var start = block.IndexOf(Opening, StringComparison.Ordinal) + Opening.Length;
        var end = block.LastIndexOf(Closing, StringComparison.Ordinal);
        return new TrustedHtml(block[start..end].Trim('\r', '\n'));
    }

    /// <summary>ColorCode's C#, with two keywords that it lacks. Either word may also name a variable.</summary>
    private sealed class CSharpWithRecords : ILanguage
    {
        public string Id => "csharp-with-records";

        public string Name => Languages.CSharp.Name;

        public string CssClassName => Languages.CSharp.CssClassName;

        public string FirstLinePattern => Languages.CSharp.FirstLinePattern;

        public IList<LanguageRule> Rules =>
            [
                .. Languages.CSharp.Rules,
                Keyword(@"\b(record)(?= +(?:[A-Z]|struct\b|class\b))"),
                Keyword(@"\b(with)(?=\s*\{)"),
            ];

        public bool HasAlias(string lang) => false;

        private static LanguageRule Keyword(string pattern) =>
            new(pattern, new Dictionary<int, string> { [1] = ScopeName.Keyword });
    }
}
