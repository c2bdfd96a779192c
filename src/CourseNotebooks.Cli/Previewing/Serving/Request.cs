using System.Text;

namespace CourseNotebooks.Cli.Previewing;

/// <summary>The head of an HTTP request.</summary>
internal sealed record Request(string Method, string Target, Dictionary<string, string> Headers)
{
    // Cookies of other programs on this computer come too.
    private const int MostBytes = 64 * 1024;

    /// <summary>Empty if the request has no such header.</summary>
    public string this[string header] => Headers.GetValueOrDefault(header, "");

    /// <summary>Null if what arrives is not a request, or is too long.</summary>
    public static async Task<Request?> Read(Stream connection, CancellationToken cancellation)
    {
        var buffer = new byte[MostBytes];
        var length = 0;
        while (length < buffer.Length)
        {
            var count = await connection.ReadAsync(buffer.AsMemory(length), cancellation);
            if (count == 0)
            {
                return null;
            }

            length += count;
            var end = buffer.AsSpan(0, length).IndexOf("\r\n\r\n"u8);
            if (end >= 0)
            {
                return Parse(Encoding.UTF8.GetString(buffer, 0, end).Split("\r\n"));
            }
        }

        return null;
    }

    private static Request? Parse(string[] lines)
    {
        if (lines[0].Split(' ') is not [var method, var target, "HTTP/1.1" or "HTTP/1.0"])
        {
            return null;
        }

        var headers = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var line in lines.Skip(1))
        {
            if (line.Split(':', 2) is not [var name, var value] || !headers.TryAdd(name, value.Trim()))
            {
                return null;
            }
        }

        return new Request(method, target, headers);
    }
}
