using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;

namespace CourseNotebooks.Cli.Running;

/// <summary>The SDK's crossgen2, which compiles an assembly to native code.</summary>
internal sealed class Crossgen(string program)
{
    // Restoring this project makes the SDK fetch the crossgen2 that suits it and the machine.
    private const string Project = """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <TargetFramework>net10.0</TargetFramework>
            <RuntimeIdentifier>$(NETCoreSdkPortableRuntimeIdentifier)</RuntimeIdentifier>
            <PublishReadyToRun>true</PublishReadyToRun>
          </PropertyGroup>
        </Project>
        """;

    private const string PackItem = "ResolvedCrossgen2Pack";

    private static readonly string[] ProgramNames = ["crossgen2", "crossgen2.exe", "crossgen2.dll"];

    /// <summary>Has the SDK fetch the compiler. Null if it cannot.</summary>
    public static async Task<Crossgen?> Fetch(TemporaryFolder work, CancellationToken cancellation)
    {
        var project = work["compiler.csproj"];
        var answer = work["pack.json"];
        File.WriteAllText(project, Project);
        string[] arguments =
        [
            "msbuild",
            project,
            "-restore",
            "-nodeReuse:false",
            "-t:ResolveFrameworkReferences",
            $"-getItem:{PackItem}",
            $"-getResultOutputFile:{answer}",
        ];
        var restore = await ChildProcess.Run(new ProcessStartInfo(ChildProcess.Dotnet, arguments), cancellation);
        if (restore.ExitCode != 0)
        {
            return null;
        }

        var packs = JsonNode.Parse(File.ReadAllText(answer))?["Items"]?[PackItem] as JsonArray;
        var package = packs?.FirstOrDefault()?["PackageDirectory"]?.ToString();
        if (package is null)
        {
            return null;
        }

        var found = ProgramNames.Select(name => Path.Combine(package, "tools", name)).FirstOrDefault(File.Exists);
        return found is null ? null : new Crossgen(found);
    }

    /// <summary>Compiles an assembly against the runtime and the folder of the application it is part of.</summary>
    public async Task<bool> TryCompile(
        string assembly,
        string application,
        string output,
        CancellationToken cancellation
    )
    {
        var runtime = Path.TrimEndingDirectorySeparator(RuntimeEnvironment.GetRuntimeDirectory());
        var webRuntime = runtime.Replace("Microsoft.NETCore.App", "Microsoft.AspNetCore.App");
        string[] referenceFolders = [runtime, webRuntime, application];

        List<string> arguments = [assembly];
        foreach (var folder in referenceFolders.Where(Directory.Exists))
        {
            arguments.AddRange("-r", Path.Combine(folder, "*.dll"));
        }

        arguments.AddRange("-O", "--out", output);
        var result = await ChildProcess.Run(StartInfo(arguments), cancellation);
        return result.ExitCode == 0;
    }

    private ProcessStartInfo StartInfo(List<string> arguments)
    {
        if (program.EndsWith(".dll", StringComparison.Ordinal))
        {
            return new ProcessStartInfo(ChildProcess.Dotnet, [program, .. arguments]);
        }

        return new ProcessStartInfo(program, arguments);
    }
}
