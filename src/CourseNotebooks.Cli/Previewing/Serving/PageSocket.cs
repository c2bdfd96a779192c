using System.Diagnostics.CodeAnalysis;
using System.Net;
using System.Net.WebSockets;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace CourseNotebooks.Cli.Previewing;

/// <summary>
/// Tells an open page, after each build, its version and any failure. It is a WebSocket, since those do not count
/// among the six connections that a browser allows to one host.
/// </summary>
internal sealed class PageSocket(ServedFiles files, BuildNews news, string page)
{
    // From RFC 6455, section 1.3.
    private const string HandshakeSuffix = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";

    public static bool IsAskedFor(Request request) =>
        request["Upgrade"].Equals("websocket", StringComparison.OrdinalIgnoreCase);

    /// <summary>Ends when the page is closed.</summary>
    public async Task Serve(Request request, Stream connection, CancellationToken cancellation)
    {
        string[] headers =
        [
            "Connection: Upgrade",
            "Upgrade: websocket",
            $"Sec-WebSocket-Accept: {Acceptance(request)}",
        ];
        await Response.WriteHead(connection, HttpStatusCode.SwitchingProtocols, headers, cancellation);
        using var socket = WebSocket.CreateFromStream(connection, new WebSocketCreationOptions { IsServer = true });

        // A page sends nothing but its farewell.
        var closed = socket.ReceiveAsync(new ArraySegment<byte>(new byte[1]), cancellation);
        while (!closed.IsCompleted)
        {
            var nextBuild = news.Next;
            var state = new State(files.VersionOf(page), news.Failure);
            var message = JsonSerializer.SerializeToUtf8Bytes(state, JsonSerializerOptions.Web);
            await socket.SendAsync(message, WebSocketMessageType.Text, endOfMessage: true, cancellation);
            await Task.WhenAny(nextBuild, closed);
        }

        await closed;
    }

    [SuppressMessage(
        "Security",
        "CA5350",
        Justification = "The protocol prescribes SHA-1, and protects nothing by it."
    )]
    private static string Acceptance(Request request)
    {
        var key = Encoding.ASCII.GetBytes(request["Sec-WebSocket-Key"] + HandshakeSuffix);
        return Convert.ToBase64String(SHA1.HashData(key));
    }

    private sealed record State(string Version, string? Failure);
}
