namespace CourseNotebooks.Analysis;

/// <summary>A computed value set against a printed one. For a table, the numbers are those of its worst cell.</summary>
internal sealed record CheckRow(string Id, string Study, string Description, string Printed, double? Published, double? Computed, int Compared, string Status, string Note)
{
    public const string Reproduced = "reproduced";
    public const string Differs = "differs";
    public const string Reported = "reported";
    public const string Failed = "failed";

    /// <summary>The computed value, to one digit more than was printed.</summary>
    public string ComputedText =>
        Numbers.Format(Computed ?? double.NaN, Math.Clamp(Printed.Split('e', 'E')[0].SkipWhile(digit => digit is < '1' or > '9').Count(char.IsAsciiDigit) + 1, 3, 8));

    /// <summary>The printed value with all its digits, set like the computed one.</summary>
    public string PrintedText => Printed.Length == 0 ? "–" : Printed.Contains('e') || Printed.Contains('E') ? Numbers.Format(Published ?? double.NaN, 8) : Printed.Replace('-', '−');

    public string StatusText => $"{Status switch { Reproduced => "✓", Differs => "≠", Reported => "○", _ => "✗" }}\u00a0{Status}";

    /// <summary>Judges computed values, one for each printed row; null stands for a value that is only reported.</summary>
    public static CheckRow Of(Study study, PublishedValue published, double[]? computed)
    {
        var printed = published.Printed(study);
        var counted = Enumerable.Range(0, printed.Length).Where(index => printed[index].Length > 0).ToArray();
        if (counted.Length == 0)
        {
            throw new InputException($"{published.Place}: no printed value is in the rows chosen.");
        }

        if (computed is not null && computed.Length != printed.Length)
        {
            throw new ArgumentException($"The check '{published.Id}' takes {printed.Length} computed values, one for each printed row, but was given {computed.Length}.");
        }

        if ((computed is null) != (published.Expect == Reported))
        {
            throw new ArgumentException($"The value '{published.Id}' is listed as '{published.Expect}': use {(computed is null ? "Check" : "Reported")}.");
        }

        var description = published.Description + (published.Unit.Length > 0 ? $" ({published.Unit})" : "");
        CheckRow Row(string text, double? value, string status, string note) =>
            new(published.Id, study.Name, description, text, text.Length > 0 ? StrictCsv.Number(text, published.Place) : null, value, counted.Length, status, note);
        if (computed is null)
        {
            return Row(counted.Length == 1 ? printed[counted[0]] : "", null, Reported, published.Note);
        }

        // The distance in tolerances. The margin forgives only binary rounding of a value that lies exactly on the limit.
        double Miss(double value, string text, double tolerance) =>
            double.IsFinite(value) ? Math.Abs(value - StrictCsv.Number(text, published.Place)) / ((tolerance * (1 + 1e-9)) + double.Epsilon) : double.PositiveInfinity;
        var misses = counted.Select(index => (Index: index, Size: Miss(computed[index], printed[index], published.ToleranceAt(printed[index])))).ToArray();
        var worst = misses.MaxBy(miss => miss.Size).Index;
        var outside = misses.Count(miss => miss.Size > 1);
        var fault = published switch
        {
            _ when counted.Any(index => !double.IsFinite(computed[index])) => "A computed value is not a number.",
            { Expect: Reproduced } when outside > 0 =>
                $"{outside} of {counted.Length} outside the tolerance of {Numbers.Format(published.ToleranceAt(printed[worst]))}{(published.IsTable ? $"; the worst is row {worst + 1}" : "")}.",
            { Expect: Differs } when outside < counted.Length => $"Expected to differ, but {counted.Length - outside} of {counted.Length} agree.",
            { Recomputed: not "" } when Miss(computed[worst], published.Recomputed, StrictCsv.HalfLastDigit(published.Recomputed)) > 1 =>
                $"Expected the recomputed value {published.Recomputed}.",
            _ => null,
        };
        return Row(printed[worst], double.IsFinite(computed[worst]) ? computed[worst] : null, fault is null ? published.Expect : Failed, fault ?? published.Note);
    }
}
