using System.Globalization;
using System.Reflection;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

// A benchmark is a class named <Name>Benchmark with a static Run() that prints a Markdown table.
var benchmarks = Assembly.GetExecutingAssembly().GetTypes()
    .Where(type => type.Name.EndsWith("Benchmark", StringComparison.Ordinal))
    .ToDictionary(type => type.Name[..^"Benchmark".Length].ToLowerInvariant());

if (args.Length != 1 || !benchmarks.TryGetValue(args[0], out var benchmark))
{
    Console.Error.WriteLine($"Name one benchmark: {string.Join(", ", benchmarks.Keys.Order())}.");
    return 2;
}

benchmark.GetMethod("Run")!.Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null);
return 0;
