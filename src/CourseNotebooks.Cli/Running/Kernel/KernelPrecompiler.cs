using CourseNotebooks.Cli.Progress;

namespace CourseNotebooks.Cli.Running;

/// <summary>Compiles the kernel's busiest assemblies ahead: most of a notebook's time is otherwise JIT.</summary>
internal static class KernelPrecompiler
{
    private const string Warning =
        "warning: the kernel could not be precompiled. Notebooks will run, but start more slowly.";

    /// <summary>Replaces the assemblies matching the patterns, or warns and leaves a slower kernel.</summary>
    public static Task TryCompile(string kernel, string[] patterns, CancellationToken cancellation)
    {
        Console.Error.WriteLine("Precompiling the kernel, so that notebooks start quickly (once; a minute or two)…");
        var assemblies = Matching(kernel, patterns);
        return ProgressDisplay.Show("Assemblies", assemblies.Length, counter =>
            Compile(kernel, assemblies, counter, cancellation)
        );
    }

    private static string[] Matching(string kernel, string[] patterns)
    {
        var system = OperatingSystem.IsWindows() ? "win" : "unix";
        var files = patterns.SelectMany(pattern => Directory.GetFiles(kernel, pattern.Replace("{system}", system)));
        return [.. files.Distinct()];
    }

    private static async Task Compile(
        string kernel,
        string[] assemblies,
        IStepCounter counter,
        CancellationToken cancellation
    )
    {
        using var work = new TemporaryFolder();
        var compiler = await Crossgen.Fetch(work, cancellation);
        if (compiler is null)
        {
            Console.Error.WriteLine(Warning);
            return;
        }

        var nativeCopies = new Dictionary<string, string>();
        foreach (var assembly in assemblies)
        {
            var native = work[Path.GetFileName(assembly)];
            if (await compiler.TryCompile(assembly, kernel, native, cancellation))
            {
                nativeCopies[assembly] = native;
            }

            counter.Advance();
        }

        // The assemblies refer to one another, so none is replaced until all are compiled.
        foreach (var (assembly, native) in nativeCopies)
        {
            File.Move(native, assembly, overwrite: true);
        }

        if (nativeCopies.Count < assemblies.Length)
        {
            Console.Error.WriteLine(Warning);
        }
    }
}
