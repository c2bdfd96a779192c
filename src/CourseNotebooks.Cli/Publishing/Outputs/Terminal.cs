using System.Text;
using System.Text.RegularExpressions;
using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Publishing.Outputs;

/// <summary>
/// Printed text as a terminal would leave it. Colours are kept, a carriage return or a backspace writes over the line,
/// and every other control is dropped.
/// </summary>
internal sealed partial class Terminal
{
    private readonly StringBuilder _html = new();
    private readonly List<Glyph> _line = [];
    private AnsiStyle _style = AnsiStyle.None;
    private AnsiStyle _styleWritten = AnsiStyle.None;
    private int _column;

    public static TrustedHtml ToHtml(string text)
    {
        var terminal = new Terminal();
        var end = 0;
        foreach (Match control in Control().Matches(text))
        {
            terminal.Print(text.AsSpan(end..control.Index));
            terminal.Obey(control);
            end = control.Index + control.Length;
        }

        terminal.Print(text.AsSpan(end));
        terminal.WriteLine();
        return new TrustedHtml(terminal._html.ToString());
    }

    private void Print(ReadOnlySpan<char> text)
    {
        foreach (var character in text.EnumerateRunes())
        {
            var glyph = new Glyph(character, _style);
            if (_column < _line.Count)
            {
                _line[_column] = glyph;
            }
            else
            {
                _line.Add(glyph);
            }

            _column++;
        }
    }

    private void Obey(Match control)
    {
        var codes = control.Groups["codes"].Value;
        var command = control.Groups["command"];
        switch (command.Success ? command.Value : control.Value)
        {
            case "\n":
                WriteLine();
                _html.Append('\n');
                break;
            case "\r":
                _column = 0;
                break;
            case "\b":
                _column = Math.Max(0, _column - 1);
                break;
            case "m":
                _style = _style.After(codes);
                break;
            case "K" when codes is "" or "0":
                _line.RemoveRange(_column, _line.Count - _column);
                break;
            case "K" when codes is "2":
                ClearLine();
                break;
        }
    }

    private void WriteLine()
    {
        var run = new StringBuilder();
        foreach (var glyph in _line)
        {
            if (glyph.Style != _styleWritten)
            {
                WriteRun(run);
                _styleWritten = glyph.Style;
            }

            run.Append(glyph.Character.ToString());
        }

        WriteRun(run);
        ClearLine();
    }

    private void WriteRun(StringBuilder run)
    {
        var text = Html.Escape(run.ToString());
        var isPlain = text.Length == 0 || _styleWritten == AnsiStyle.None;
        _html.Append(isPlain ? text : $"<span class=\"ansi\" style=\"{_styleWritten.ToCss()}\">{text}</span>");
        run.Clear();
    }

    private void ClearLine()
    {
        _line.Clear();
        _column = 0;
    }

    [GeneratedRegex(
        """
              \e\[ (?<codes> [0-?]* ) [ -/]* (?<command> [@-~] )  # a control sequence
            | \e\] [^\a\e\n]* (?: \a | \e\\ )                     # a window's title, or a link's address
            | \e [ -/]* [0-~]                                     # any other escape
            | [\x00-\x08\x0A-\x1F\x7F]                            # a control character, but not a tab
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Control();

    private readonly record struct Glyph(Rune Character, AnsiStyle Style);
}
