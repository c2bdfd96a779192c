using System.Diagnostics;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Tests;

public sealed class PackageTests : IDisposable
{
    private const string CourseName = "วิชา one";

    private readonly Scratch _scratch = new();

    // A version of its own, so that NuGet's cache cannot answer with an earlier run's package.
    private readonly string _version = $"0.0.0-test{Guid.NewGuid():N}";

    [Fact]
    public async Task The_packed_tool_and_libraries_work_away_from_the_checkout()
    {
        await Pack();
        var tool = await InstallTool();

        await AssertToolWritesAReport(tool);
        await AssertToolBuildsANewCourse(tool);
        await AssertAProgramCanUseTheLibraries();
    }

    public void Dispose() => _scratch.Dispose();

    private static Task<string> Dotnet(string folder, params string[] arguments)
    {
        var start = new ProcessStartInfo(ChildProcess.Dotnet, arguments) { WorkingDirectory = folder };
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["UseSharedCompilation"] = "false";
        return TestCourse.Succeed(start);
    }

    private async Task Pack()
    {
        var configuration = Path.GetFileName(Path.TrimEndingDirectorySeparator(AppContext.BaseDirectory));
        string[] options = ["-c", configuration, $"-p:PackageVersion={_version}", "--output", _scratch["packages"]];
        await Dotnet(Checkout.Root, ["pack", "--no-build", .. options]);
    }

    private async Task<string> InstallTool()
    {
        var folder = _scratch["tool"];
        string[] options = ["--version", _version, "--add-source", _scratch["packages"], "--tool-path", folder];
        await Dotnet(_scratch.Folder, ["tool", "install", "CourseNotebooks.Cli", .. options]);
        return Directory.GetFiles(folder, "course.dll", SearchOption.AllDirectories)[0];
    }

    private async Task AssertToolWritesAReport(string tool)
    {
        _scratch.Write("my runs.csv", "flux;drop\n1;100\n4;200\n9;300\n16;400\n");
        string[] options = ["--column", "drop=2", "--decimal-mark", "point", "--json", "--report", "report.html"];

        var json = await Dotnet(_scratch.Folder, [tool, "analyze", "lvalve", "my runs.csv", .. options]);

        Assert.Contains("exponent", json);
        Assert.Contains("my runs.csv (as supplied)", File.ReadAllText(_scratch["report.html"]));
    }

    private async Task AssertToolBuildsANewCourse(string tool)
    {
        var course = _scratch[CourseName];
        await Dotnet(_scratch.Folder, tool, "new", CourseName);
        // One study's worth is enough here; the site tests run the rest.
        KeepOnlyFolders(Path.Combine(course, "notebooks"), "0-start", "5-fluidized-bed");
        KeepOnlyFolders(Path.Combine(course, "data"), "lvalve");

        await Dotnet(course, tool, "build", "--live");

        var lesson = Path.Combine(course, "site", "5-fluidized-bed", "03-correlation.html");
        Assert.Contains("142.65", File.ReadAllText(lesson));
        Assert.True(File.Exists(Path.Combine(course, "site", "assets", "live", "runtime", "dotnet.js")));
        Assert.StartsWith("MIT License", File.ReadAllText(Path.Combine(course, "LICENSE")));
        Assert.Contains("Chulalongkorn", File.ReadAllText(Path.Combine(course, "site", "NOTICES.md")));
    }

    private async Task AssertAProgramCanUseTheLibraries()
    {
        var project = $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <NuGetAudit>false</NuGetAudit>
                <RestoreAdditionalProjectSources>../packages</RestoreAdditionalProjectSources>
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="CourseNotebooks.Analysis" Version="{_version}" />
              </ItemGroup>
            </Project>
            """;
        var program = """
            var line = CourseNotebooks.Analysis.Fit.Line([0, 1, 2], [1, 4, 7]);
            var fluid = new CourseNotebooks.Models.Fluid(2, 1);
            System.Console.Write($"slope {line["slope"].Value * fluid.Density:F0}");
            """;
        _scratch.Write("app/app.csproj", project);
        _scratch.Write("app/Program.cs", program);

        Assert.Contains("slope 6", await Dotnet(_scratch["app"], "run"));
    }

    private static void KeepOnlyFolders(string parent, params string[] names)
    {
        foreach (var folder in Directory.GetDirectories(parent))
        {
            if (!names.Contains(Path.GetFileName(folder)))
            {
                Directory.Delete(folder, recursive: true);
            }
        }
    }
}
