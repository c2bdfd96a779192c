using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace CourseNotebooks.Cli.Tests;

/// <summary>The plainest of hosts: it serves a folder on loopback, under a sub-path, with no special header.</summary>
internal sealed class StaticServer : IDisposable
{
    private const string SubPath = "/some/course/";

    private static readonly Dictionary<string, string> ContentTypes = new()
    {
        [".html"] = "text/html",
        [".css"] = "text/css",
        [".js"] = "text/javascript",
        [".svg"] = "image/svg+xml",
    };

    private readonly string _folder;
    private readonly TcpListener _listener = new(IPAddress.Loopback, port: 0);
    private readonly ConcurrentQueue<string> _requests = new();

    public StaticServer(string folder)
    {
        _folder = folder;
        _listener.Start();
        Address = $"http://{_listener.LocalEndpoint}{SubPath}";
        _ = Task.Run(Listen);
    }

    /// <summary>The address of the folder, with its closing slash.</summary>
    public string Address { get; }

    /// <summary>Each request so far, such as "GET assets/page.js". A path outside the folder starts with "/".</summary>
    public string[] Requests => [.. _requests];

    /// <summary>Chooses, by their paths in the folder, files to answer for as if they were missing.</summary>
    public Func<string, bool> Withholds { get; set; } = _ => false;

    public void Dispose() => _listener.Dispose();

    private async Task Listen()
    {
        try
        {
            while (true)
            {
                var client = await _listener.AcceptTcpClientAsync();
                _ = Task.Run(() => Serve(client));
            }
        }
        catch (Exception closed) when (closed is SocketException or ObjectDisposedException)
        {
            // The test has ended.
        }
    }

    private async Task Serve(TcpClient client)
    {
        using var connection = client;
        try
        {
            var stream = client.GetStream();
            if (await ReadRequest(stream) is [var method, var target, _])
            {
                await Answer(stream, method, target);
            }
        }
        catch (IOException)
        {
            // The browser no longer wants the file.
        }
    }

    /// <summary>The words of the request's first line; null if the connection was never used.</summary>
    private static async Task<string[]?> ReadRequest(Stream stream)
    {
        using var reader = new StreamReader(stream, leaveOpen: true);
        var first = await reader.ReadLineAsync();
        var header = first;
        while (!string.IsNullOrEmpty(header))
        {
            header = await reader.ReadLineAsync();
        }

        return first?.Split(' ');
    }

    private async Task Answer(Stream stream, string method, string target)
    {
        var path = Uri.UnescapeDataString(target.Split('?')[0]);
        var isInside = path.StartsWith(SubPath, StringComparison.Ordinal);
        var name = isInside ? path[SubPath.Length..] : path;
        _requests.Enqueue($"{method} {name}");

        var file = Path.Combine(_folder, name);
        var isFound = isInside && Files.IsInside(_folder, file) && File.Exists(file) && !Withholds(name);
        var body = isFound ? await File.ReadAllBytesAsync(file) : [];
        string[] head =
        [
            isFound ? "HTTP/1.1 200 OK" : "HTTP/1.1 404 Not Found",
            $"Content-Type: {ContentTypes.GetValueOrDefault(Path.GetExtension(name), "application/octet-stream")}",
            $"Content-Length: {body.Length}",
            "Connection: close",
        ];
        await stream.WriteAsync(Encoding.ASCII.GetBytes(string.Join("\r\n", head) + "\r\n\r\n"));
        await stream.WriteAsync(body);
    }
}
