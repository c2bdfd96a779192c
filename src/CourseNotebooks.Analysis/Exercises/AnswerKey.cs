namespace CourseNotebooks.Analysis;

/// <summary>A wrong answer that a known mistake leads to.</summary>
internal sealed record Slip(double Value, string Hint);

/// <summary>One exercise's entry in <c>answers.json</c>. The tolerance is relative.</summary>
internal sealed record AnswerKey(double Value, string Unit, double Tolerance, string Hint, Slip[]? Slips = null)
{
    public const string FileName = "answers.json";

    private static readonly (double Factor, string Cause)[] UnitFactors =
    [
        (60, "60: check seconds, minutes and hours"),
        (3600, "3600: check seconds against hours"),
        (60_000, "60,000: check L/min against m³/s"),
        (3.6e6, "3.6 million: check L/h against m³/s, or kWh against J"),
        (100, "100: check centimetres against metres, or a percentage against a fraction"),
        (1000, "1000: check the prefixes (mm and m, g and kg, L and m³, W and kW)"),
        (1e4, "10,000: check cm² against m²"),
        (1e6, "a million: check µm against m, or mg against kg"),
        (10, "10: check centimetres against millimetres, or a head of water against pascals"),
        (Models.Physical.Gravity, "g: check a head of water against pascals, or mass against weight"),
    ];

    public static AnswerKey Find(string folder, string id)
    {
        var path = Path.Combine(folder, FileName);
        return JsonFile.Read<Dictionary<string, AnswerKey>>(path).GetValueOrDefault(id) ?? throw new InputException($"{path} has no exercise '{id}'.");
    }

    public Verdict Judge(string id, double answer)
    {
        var given = $"{Numbers.Format(answer)} {Unit}".TrimEnd();
        return double.IsNaN(answer) ? new(id, Verdict.Unanswered, $"Not answered yet. Give the answer {(Unit.Length > 0 ? $"in {Unit}" : "as a pure number")}, then run this check again.")
            : Near(answer, Value) ? new(id, Verdict.Correct, $"✓ Correct: {given}.")
            : new(id, Verdict.Incorrect, $"✗ Not yet: {given}. {Diagnose(answer)}");
    }

    private bool Near(double answer, double target) => Math.Abs(answer - target) <= Tolerance * Math.Abs(target);

    private string Diagnose(double answer) =>
        Slips?.FirstOrDefault(slip => Near(answer, slip.Value))?.Hint
        ?? UnitFactors.Where(unit => Near(answer * unit.Factor, Value) || Near(answer / unit.Factor, Value))
            .Select(unit => $"It is out by a factor of {unit.Cause}.").FirstOrDefault()
        ?? (Near(-answer, Value) ? "The size is right: check the sign." : Near(1 / answer, Value) ? "A ratio is upside down." : Hint);
}
