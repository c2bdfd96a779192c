using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.RegularExpressions;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Previewing;

namespace CourseNotebooks.Cli.Tests;

/// <summary>What the preview's server gives out, asked in bytes so that no client tidies the request.</summary>
public sealed class PreviewServerTests : IDisposable
{
    private const string Secret = "not for the browser";
    private const string OwnHost = "Host: localhost";

    private readonly Scratch _scratch = new();
    private readonly PreviewServer _server;

    public PreviewServerTests()
    {
        _scratch.Write("site/index.html", "<p>Home</p>");
        _scratch.Write("site/วิชา one/a.js", "script();");
        _scratch.Write("site/.course-site.json", Secret);
        _scratch.Write("site/.hidden/a.txt", Secret);
        _scratch.Write("secret.txt", Secret);
        _server = Serve(port: 0);
    }

    [Fact]
    public async Task A_page_gains_the_reload_script_and_its_file_does_not()
    {
        var answer = await Ask("GET /?q=1", OwnHost);

        Assert.StartsWith("HTTP/1.1 200", answer);
        Assert.Contains("<p>Home</p><script data-version=", answer);
        Assert.Equal("<p>Home</p>", File.ReadAllText(_scratch["site/index.html"]));
        Assert.Equal("127.0.0.1", _server.Address.Host);
    }

    [Fact]
    public async Task A_file_is_sent_again_only_once_it_has_changed()
    {
        var address = $"/{Uri.EscapeDataString("วิชา one")}/a.js";
        var first = await Ask($"GET {address}", OwnHost);
        var held = $"If-None-Match: {Regex.Match(first, "ETag: (\".*\")").Groups[1].Value}";
        Assert.Contains("Content-Type: text/javascript", first);
        Assert.EndsWith("\r\n\r\nscript();", first);
        Assert.EndsWith("Content-Length: 9\r\n\r\n", await Ask($"HEAD {address}", OwnHost));
        Assert.StartsWith("HTTP/1.1 304", await Ask($"GET {address}", OwnHost, held));

        _scratch.Write("site/วิชา one/a.js", "edited();");

        Assert.EndsWith("edited();", await Ask($"GET {address}", OwnHost, held));
    }

    [Theory]
    [InlineData("/../secret.txt")]
    [InlineData("/%2e%2e/secret.txt")]
    [InlineData("/..%2fsecret.txt")]
    [InlineData("/%252e%252e/secret.txt")]
    [InlineData("/x/..%5c..%5csecret.txt")]
    [InlineData("/%c0%ae%c0%ae/secret.txt")]
    [InlineData("../secret.txt")]
    [InlineData("/{scratch}/secret.txt")]
    [InlineData("/index.html%00")]
    [InlineData("/.course-site.json")]
    [InlineData("/%2ehidden/a.txt")]
    public async Task No_address_leads_outside_the_site_or_to_a_hidden_file(string target)
    {
        var answer = await Ask($"GET {target.Replace("{scratch}", Uri.EscapeDataString(_scratch.Folder))}", OwnHost);

        Assert.StartsWith("HTTP/1.1 404", answer);
        Assert.DoesNotContain(Secret, answer);
    }

    [Fact]
    public async Task A_symbolic_link_is_not_followed()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a symbolic link needs a privilege.");
        File.CreateSymbolicLink(_scratch["site/link.txt"], _scratch["secret.txt"]);
        Directory.CreateSymbolicLink(_scratch["site/up"], _scratch.Folder);

        Assert.StartsWith("HTTP/1.1 404", await Ask("GET /link.txt", OwnHost));
        Assert.StartsWith("HTTP/1.1 404", await Ask("GET /up/secret.txt", OwnHost));
    }

    [Theory]
    [InlineData(403, "GET /", "Host: elsewhere.example")]
    [InlineData(403, "GET /", "Host: localhost.elsewhere.example")]
    [InlineData(403, "GET /", "Accept: */*")]
    [InlineData(403, "GET /", OwnHost, "Upgrade: websocket", "Origin: http://elsewhere.example")]
    [InlineData(405, "PUT /index.html", OwnHost)]
    [InlineData(405, "POST /", OwnHost)]
    [InlineData(400, "GET /", OwnHost, "Host: elsewhere.example")]
    [InlineData(400, "nonsense", OwnHost)]
    public async Task Only_a_plain_reading_from_this_computer_is_answered(
        int status,
        string line,
        params string[] headers
    )
    {
        var answer = await Ask(line, headers);

        Assert.StartsWith($"HTTP/1.1 {status}", answer);
        Assert.DoesNotContain("Home", answer);
    }

    [Fact]
    public void A_busy_port_is_refused_if_it_was_chosen_and_passed_over_if_not()
    {
        var refusal = Assert.Throws<InputException>(() => Serve(_server.Address.Port));
        using var first = Serve(port: null);
        using var second = Serve(port: null);

        Assert.StartsWith($"--port {_server.Address.Port}: another program is using that port.", refusal.Message);
        Assert.NotEqual(first.Address, second.Address);
    }

    public void Dispose()
    {
        _server.Dispose();
        _scratch.Dispose();
    }

    private PreviewServer Serve(int? port) => new(new ServedFiles(_scratch["site"]), new BuildNews(), port);

    private async Task<string> Ask(string line, params string[] headers)
    {
        using var client = new TcpClient();
        await client.ConnectAsync(IPAddress.Loopback, _server.Address.Port, TestCourse.Cancellation);
        var request = $"{line} HTTP/1.1\r\n{string.Join("\r\n", headers)}\r\n\r\n";
        await client.GetStream().WriteAsync(Encoding.UTF8.GetBytes(request), TestCourse.Cancellation);
        using var reader = new StreamReader(client.GetStream());
        return await reader.ReadToEndAsync(TestCourse.Cancellation);
    }
}
