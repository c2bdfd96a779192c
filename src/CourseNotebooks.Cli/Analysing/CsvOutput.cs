using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Analysing;

/// <summary>The file that <c>--csv</c> names.</summary>
internal static class CsvOutput
{
    /// <summary>Refuses a file that cannot be written, or that holds the user's data.</summary>
    public static void Check(string output, IEnumerable<string> inputs, Func<string, AnalysisResult> analyse)
    {
        if (inputs.Any(input => input == output || Files.AreSame(output, input)))
        {
            throw new InputException($"{output} is an input file, which would be overwritten. Choose another name.");
        }

        if (!output.EndsWith(".csv", StringComparison.OrdinalIgnoreCase) || Directory.Exists(output))
        {
            throw new InputException($"--csv takes a file ending in .csv, not '{output}'.");
        }

        // In `--csv *.csv`, the shell makes the first data file the output.
        if (File.Exists(output) && !IsEarlierTable(output) && CanBeAnalysed(output, analyse))
        {
            throw new InputException($"{output} holds data, which --csv would overwrite. Choose another name.");
        }

        RequireWritableFolder(output);
    }

    public static void Write(string output, SeriesTable table) => Files.Write(output, SeriesFormats.AsCsv(table));

    private static bool IsEarlierTable(string path) =>
        SeriesFormats.IsCsvHeader(File.ReadLines(path).FirstOrDefault(""));

    private static bool CanBeAnalysed(string path, Func<string, AnalysisResult> analyse)
    {
        try
        {
            analyse(path);
            return true;
        }
        catch (InputException)
        {
            return false;
        }
    }

    private static void RequireWritableFolder(string output)
    {
        var trial = $"{output}.{Guid.NewGuid():N}";
        try
        {
            Files.Write(trial, "");
            File.Delete(trial);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{output} cannot be written. {error.Message}", error);
        }
    }
}
