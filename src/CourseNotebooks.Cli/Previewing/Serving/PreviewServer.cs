using System.Net;
using System.Net.Sockets;
using System.Net.WebSockets;
using System.Text;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Publishing;

namespace CourseNotebooks.Cli.Previewing;

/// <summary>
/// Serves a site to this computer alone, and adds to each page the script that reloads it. It uses a bare socket,
/// because <see cref="HttpListener"/> cannot choose a free port, and matches hosts differently on each system.
/// </summary>
internal sealed class PreviewServer : IDisposable
{
    public const int UsualPort = 8350;

    private const int AnyPort = 0;

    private static readonly string[] OwnHosts = ["127.0.0.1", "localhost"];
    private static readonly TimeSpan TimeToAsk = TimeSpan.FromMinutes(1);

    private readonly ServedFiles _files;
    private readonly BuildNews _news;
    private readonly TcpListener _listener;
    private readonly CancellationTokenSource _stop = new();

    /// <summary>Serves until it is disposed.</summary>
    public PreviewServer(ServedFiles files, BuildNews news, int? port)
    {
        _files = files;
        _news = news;
        _listener = port is { } chosen ? ListenOnChosen(chosen) : ListenOnFree();
        Address = new Uri($"http://{_listener.LocalEndpoint}/");
        _ = Accept(_stop.Token);
    }

    /// <summary>Gives the name in the site of each page that a browser loads.</summary>
    public event Action<string>? PageOpened;

    public Uri Address { get; }

    public void Dispose()
    {
        _stop.Cancel();
        _stop.Dispose();
        _listener.Dispose();
    }

    private static TcpListener ListenOnChosen(int port)
    {
        try
        {
            return Listen(port);
        }
        catch (SocketException error)
        {
            var isBusy = error.SocketErrorCode == SocketError.AddressAlreadyInUse;
            var cause = isBusy ? "another program is using that port" : error.Message;
            throw new InputException($"--port {port}: {cause}. Choose another, or leave --port out.", error);
        }
    }

    private static TcpListener ListenOnFree()
    {
        try
        {
            return Listen(UsualPort);
        }
        catch (SocketException)
        {
            return Listen(AnyPort);
        }
    }

    private static TcpListener Listen(int port)
    {
        var listener = new TcpListener(IPAddress.Loopback, port);
        listener.Start();
        return listener;
    }

    /// <summary>A site elsewhere can point its own name at this computer, or open a WebSocket to it.</summary>
    private static bool IsFromHere(Request request)
    {
        var host = request["Host"];
        var isOwnHost = OwnHosts.Contains(host.Split(':')[0], StringComparer.OrdinalIgnoreCase);
        var origin = request["Origin"];
        return isOwnHost && (origin.Length == 0 || origin == $"http://{host}");
    }

    private static byte[] ReloadScript(string version)
    {
        var view = new ScriptView(version, new TrustedHtml(PageAssets.Own("preview.js")));
        return Encoding.UTF8.GetBytes(Template.Render("preview-script", view).Markup);
    }

    private async Task Accept(CancellationToken cancellation)
    {
        while (!cancellation.IsCancellationRequested)
        {
            try
            {
                var client = await _listener.AcceptTcpClientAsync(cancellation);
                _ = Task.Run(() => Serve(client, cancellation), CancellationToken.None);
            }
            catch (Exception error) when (error is SocketException or OperationCanceledException)
            {
                // The browser gave up before it was accepted, or the preview is ending.
            }
        }
    }

    private async Task Serve(TcpClient client, CancellationToken cancellation)
    {
        try
        {
            client.NoDelay = true;
            await Answer(client.GetStream(), cancellation);
        }
        catch (Exception error) when (error is IOException or WebSocketException or OperationCanceledException)
        {
            // The browser has gone, or a build has just removed the file.
        }
        finally
        {
            client.Dispose();
        }
    }

    private async Task Answer(Stream connection, CancellationToken cancellation)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(TimeToAsk);
        var request = await Request.Read(connection, deadline.Token);
        var withBody = request?.Method != "HEAD";
        if (RefusalOf(request) is { } refusal)
        {
            await refusal.Write(connection, withBody, cancellation);
            return;
        }

        var name = ServedFiles.NameIn(request!.Target)!;
        if (PageSocket.IsAskedFor(request))
        {
            PageOpened?.Invoke(name);
            await new PageSocket(_files, _news, name).Serve(request, connection, cancellation);
        }
        else
        {
            await ResponseFor(name, request["If-None-Match"]).Write(connection, withBody, cancellation);
        }
    }

    private static Response? RefusalOf(Request? request)
    {
        if (request is null)
        {
            return Response.Refusal(HttpStatusCode.BadRequest, "That is not an HTTP request.");
        }

        if (!IsFromHere(request))
        {
            return Response.Refusal(HttpStatusCode.Forbidden, "The preview answers only at 127.0.0.1 and localhost.");
        }

        if (request.Method is not ("GET" or "HEAD"))
        {
            return Response.Refusal(HttpStatusCode.MethodNotAllowed, "The preview can only be read.");
        }

        return ServedFiles.NameIn(request.Target) is null ? NoSuchFile() : null;
    }

    private static Response NoSuchFile() => Response.Refusal(HttpStatusCode.NotFound, "The site has no such file.");

    private Response ResponseFor(string name, string tagHeld)
    {
        // The version is taken first, so that a page which is replaced meanwhile is told to reload.
        var version = _files.VersionOf(name);
        var mediaType = ServedFiles.MediaTypeOf(name);
        var isPage = mediaType == ServedFiles.Html;
        if (_files.Find(name) is not { } file)
        {
            return isPage ? AwaitedPage(version) : NoSuchFile();
        }

        var tag = $"\"{version}\"";
        if (tag == tagHeld)
        {
            return new Response(HttpStatusCode.NotModified, mediaType, []) { Tag = tag };
        }

        var content = File.ReadAllBytes(file);
        var body = isPage ? [.. content, .. ReloadScript(version)] : content;
        return new Response(HttpStatusCode.OK, mediaType, body) { Tag = tag };
    }

    /// <summary>Stands in for a page until a build makes it, and shows why if the build fails.</summary>
    private static Response AwaitedPage(string version)
    {
        var page = Encoding.UTF8.GetBytes(Template.Render("preview-waiting").Markup);
        return new Response(HttpStatusCode.NotFound, ServedFiles.Html, [.. page, .. ReloadScript(version)]);
    }

    private sealed record ScriptView(string Version, TrustedHtml Script);
}
