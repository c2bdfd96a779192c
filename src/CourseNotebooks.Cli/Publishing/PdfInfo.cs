using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>
/// Names the author in a PDF's properties, which Chromium cannot. They are appended as an incremental update
/// (ISO 32000-1, 7.5.6), so the pages, outline and tags stay byte for byte as they were printed.
/// </summary>
internal static partial class PdfInfo
{
    private const int TrailerBytes = 1024;

    public static byte[] With(byte[] pdf, string title, string author)
    {
        var trailer = Trailer().Match(Encoding.Latin1.GetString(pdf.AsSpan(Math.Max(0, pdf.Length - TrailerBytes))));
        var size = Size().Match(trailer.Value);
        var root = Root().Match(trailer.Value);
        if (!size.Success || !root.Success)
        {
            new Omissions(title).Report("this browser's PDF has a form in which the authors cannot be recorded.");
            return pdf;
        }

        var number = int.Parse(size.Groups["count"].Value, CultureInfo.InvariantCulture);
        var info = $"\n{number} 0 obj\n<</Title {Text(title)} /Author {Text(author)}>>\nendobj\n";
        var infoOffset = pdf.Length + "\n".Length;
        string[] lines =
        [
            "xref",
            "0 1",
            "0000000000 65535 f ",
            $"{number} 1",
            $"{infoOffset:D10} 00000 n ",
            "trailer",
            $"<</Size {number + 1} {root.Value} /Info {number} 0 R /Prev {trailer.Groups["table"].Value}>>",
            "startxref",
            $"{pdf.Length + info.Length}",
            "%%EOF",
        ];
        return [.. pdf, .. Encoding.ASCII.GetBytes($"{info}{string.Join('\n', lines)}\n")];
    }

    /// <summary>A string in hexadecimal UTF-16, which holds any script and needs no escaping.</summary>
    private static string Text(string text) => $"<FEFF{Convert.ToHexString(Encoding.BigEndianUnicode.GetBytes(text))}>";

    [GeneratedRegex(@"trailer\s*<<.*>>\s*startxref\s+(?<table>[0-9]+)\s+%%EOF\s*$", RegexOptions.Singleline)]
    private static partial Regex Trailer();

    [GeneratedRegex(@"/Size\s+(?<count>[0-9]+)")]
    private static partial Regex Size();

    [GeneratedRegex(@"/Root\s+[0-9]+\s+[0-9]+\s+R")]
    private static partial Regex Root();
}
