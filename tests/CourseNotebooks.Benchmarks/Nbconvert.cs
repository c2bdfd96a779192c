using System.Diagnostics;
using System.Text.Json.Nodes;
using CourseNotebooks.Cli.Running;
using CourseNotebooks.Cli.Teaching;

namespace CourseNotebooks.Benchmarks;

/// <summary>Jupyter's own way to run a notebook and make a page of it, with the kernel as Microsoft ships it.</summary>
internal sealed class Nbconvert : IDisposable
{
    private readonly Scratch _scratch = new();

    private Nbconvert() { }

    public static async Task<Nbconvert> Prepare()
    {
        var nbconvert = new Nbconvert();
        await nbconvert.RegisterStockKernel();
        return nbconvert;
    }

    public async ValueTask Convert(string notebook, CancellationToken cancellation)
    {
        string[] arguments = ["nbconvert", "--execute", "--to", "html", "--output-dir", _scratch["html"], notebook];
        var start = new ProcessStartInfo("jupyter", arguments);
        start.Environment["JUPYTER_DATA_DIR"] = _scratch["jupyter"];
        var result = await ChildProcess.Run(start, cancellation);
        if (result.ExitCode != 0)
        {
            throw new InvalidOperationException(result.Error);
        }
    }

    public void Dispose() => _scratch.Dispose();

    private async Task RegisterStockKernel()
    {
        var stockFolder = await KernelInstall.Download(_scratch["stock"], CancellationToken.None);
        var spec = JsonNode.Parse(Jupyter.Spec)!;
        spec["argv"]![1] = Path.Combine(stockFolder, Path.GetFileName(KernelInstall.Program));
        spec["env"] = new JsonObject
        {
            ["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1",
            ["POWERSHELL_TELEMETRY_OPTOUT"] = "1",
        };
        _scratch.Write($"jupyter/kernels/{Jupyter.KernelName}/kernel.json", spec.ToJsonString());
    }
}
