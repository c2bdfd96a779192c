using System.Net;
using System.Text;

namespace CourseNotebooks.Cli.Previewing;

/// <summary>An HTTP response, after which the connection is closed.</summary>
internal sealed record Response(HttpStatusCode Status, string MediaType, byte[] Body)
{
    /// <summary>What the browser may quote in asking whether its copy is still good.</summary>
    public string? Tag { get; init; }

    public static Response Refusal(HttpStatusCode status, string reason) =>
        new(status, ServedFiles.Text, Encoding.UTF8.GetBytes($"{reason}\n"));

    public static ValueTask WriteHead(
        Stream connection,
        HttpStatusCode status,
        IEnumerable<string> headers,
        CancellationToken cancellation
    )
    {
        var head = $"HTTP/1.1 {(int)status} {status}\r\n{string.Join("\r\n", headers)}\r\n\r\n";
        return connection.WriteAsync(Encoding.ASCII.GetBytes(head), cancellation);
    }

    public async Task Write(Stream connection, bool withBody, CancellationToken cancellation)
    {
        List<string> headers =
        [
            "Connection: close",
            "Allow: GET, HEAD",
            "Cache-Control: no-cache",
            "X-Content-Type-Options: nosniff",
            // Otherwise any site could load the search index as a script, and so read the solutions.
            "Cross-Origin-Resource-Policy: same-origin",
        ];
        if (Tag is not null)
        {
            headers.Add($"ETag: {Tag}");
        }

        if (Status != HttpStatusCode.NotModified)
        {
            headers.Add($"Content-Type: {MediaType}");
            headers.Add($"Content-Length: {Body.Length}");
        }

        await WriteHead(connection, Status, headers, cancellation);
        if (withBody)
        {
            await connection.WriteAsync(Body, cancellation);
        }
    }
}
