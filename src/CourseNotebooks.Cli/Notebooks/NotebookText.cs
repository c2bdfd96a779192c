using System.Text;
using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Notebooks;

/// <summary>Decodes a notebook's file: UTF-8, or whatever its byte-order mark says.</summary>
internal static class NotebookText
{
    private const char ByteOrderMark = '\uFEFF';

    private static readonly UTF8Encoding StrictUtf8 = new(
        encoderShouldEmitUTF8Identifier: false,
        throwOnInvalidBytes: true
    );

    public static string Read(string path)
    {
        if (!File.Exists(path))
        {
            throw new InputException($"{path}: there is no such file.");
        }

        try
        {
            var text = Decode(path).TrimStart(ByteOrderMark);
            if (text.Contains('\0'))
            {
                throw NotUtf8(path, "It holds zero bytes, as a binary file or unmarked UTF-16 does.");
            }

            return text;
        }
        catch (DecoderFallbackException error)
        {
            throw NotUtf8(path, error.Message);
        }
    }

    public static InputException NotUtf8(string path, string evidence) =>
        new($"{path} is not a valid notebook: it is not UTF-8 text. {evidence}");

    private static string Decode(string path)
    {
        var bytes = File.ReadAllBytes(path);
        var isMarkedUtf16 = bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..];

        // File.ReadAllText would turn the bytes of an unmarked encoding into replacement marks.
        return isMarkedUtf16 ? File.ReadAllText(path) : StrictUtf8.GetString(bytes);
    }
}
