using System.Globalization;
using System.Reflection;

// A benchmark is a class named <Name>Benchmark with a static Run() that prints a Markdown table.
// One that takes arguments has Run(string[]), and its summary says what they are.
const string Suffix = "Benchmark";

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

var types = Assembly.GetExecutingAssembly().GetTypes();
var benchmarks = types
    .Where(type => type.Name.EndsWith(Suffix, StringComparison.Ordinal))
    .ToDictionary(type => type.Name[..^Suffix.Length].ToLowerInvariant());

if (args.Length == 0 || !benchmarks.TryGetValue(args[0], out var benchmark))
{
    Console.Error.WriteLine($"Name one benchmark: {string.Join(", ", benchmarks.Keys.Order())}.");
    return 2;
}

var run = benchmark.GetMethod("Run")!;
if (run.GetParameters().Length > 0)
{
    run.CreateDelegate<Action<string[]>>().Invoke(args[1..]);
    return 0;
}

if (args.Length > 1)
{
    Console.Error.WriteLine($"The benchmark {args[0]} takes no arguments.");
    return 2;
}

run.CreateDelegate<Action>().Invoke();
return 0;
