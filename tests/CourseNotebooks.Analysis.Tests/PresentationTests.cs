namespace CourseNotebooks.Analysis.Tests;

public class PresentationTests
{
    [Theory]
    [InlineData(145.6789, 2.234, "145.7 ± 2.2")]
    [InlineData(-0.02104, 0.0251, "−0.021 ± 0.025")]
    [InlineData(6.6e-4, 1.2e-5, "(6.60 ± 0.12)×10⁻⁴")]
    public void A_value_is_rounded_to_its_error(double value, double error, string text) => Assert.Equal(text, Numbers.WithError(value, error));

    [Fact]
    public void Text_stays_text_in_tables_figures_and_spreadsheets()
    {
        const string Text = "=<img src=x>'";
        var table = Table.Of((Text, new[] { Text }), ("n", new[] { -1.5 }));
        Assert.DoesNotContain("<img", table.Caption(Text).ToHtml() + Plot.Axes(Text, Text).Markers(Text, [1], [1]).Caption(Text, Text).ToHtml());
        using var scratch = new Scratch();
        table.Export(scratch["t.csv"]);
        Assert.Equal([$"'{Text},n", $"'{Text},-1.5"], File.ReadAllLines(scratch["t.csv"]));
    }

    [Fact]
    public void Thinning_keeps_the_ends_and_a_lone_spike()
    {
        var x = Sweep.Linear(0, 99_999, 100_000);
        var thin = Thinning.Thin(new Series(SeriesKind.Markers, "", "", x, [.. x.Select(point => point == 54_321 ? 9.0 : 0)]));
        Assert.Equal((0, 99_999, 9), (thin.X[0], thin.X[^1], thin.Y.Max()));
        Assert.InRange(thin.X.Length, 1000, 3001);
    }

    [Theory]
    [InlineData(100.9, "Correct")]
    [InlineData(101.1, "General hint")]
    [InlineData(360_000, "3600")]
    [InlineData(7, "Other root")]
    [InlineData(double.NaN, "Not answered")]
    public void An_answer_gets_the_hint_for_its_slip(double answer, string hint) =>
        Assert.Contains(hint, new AnswerKey(100, "m", 0.01, "General hint", [new(7, "Other root")]).Judge("q", answer).Message);
}
