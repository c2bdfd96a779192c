using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Publishing.Formulas;

namespace CourseNotebooks.Cli.Tests;

/// <summary>The short cuts that spare a build from starting KaTeX.</summary>
public class FormulaCheckTests
{
    private const int Seed = 14;
    private const int Formulas = 600;
    private const int MostPieces = 9;

    private static readonly string[] Commands =
    [
        .. SimpleTex.Letters.Order(StringComparer.Ordinal),
        .. SimpleTex.Operators.Order(StringComparer.Ordinal),
        .. SimpleTex.Accents.Order(StringComparer.Ordinal),
        .. SimpleTex.Fractions.Order(StringComparer.Ordinal),
        .. SimpleTex.Spacing.Order(StringComparer.Ordinal),
    ];

    private static readonly string[] Marks =
    [
        .. "x2 ^^__''{}&[]()*|.,<!’#$~\n".Select(mark => mark.ToString()),
        .. @"\\ \text \left \right \bigl \{ \sqrt \frac \begin{aligned} \end{aligned}".Split(' '),
    ];

    private static readonly string[] Frames =
    [
        "{@}",
        "_{@}",
        "^{@}",
        @"\text{@}",
        @"\left(@\right]",
        @"\begin{aligned}@&@\\@\end{aligned}",
        @"\begin{gathered}@\\@\end{gathered}",
    ];

    [Fact]
    public void KaTeX_typesets_whatever_is_taken_as_simple()
    {
        ProsePage.NeedKatex();
        var random = new Random(Seed);
        var accepted = Commands.Select(command => $"{command} x y_1").ToHashSet();
        Assert.All(accepted, tex => Assert.True(SimpleTex.Accepts(tex), tex));
        while (accepted.Count < Formulas)
        {
            var tex = RandomTex(random, random.Next(2, MostPieces));
            if (SimpleTex.Accepts(tex))
            {
                accepted.Add(tex);
            }
        }

        Assert.All(accepted, tex => Assert.Null(Katex.FaultIn(tex, isDisplayed: tex.Length % 2 == 0)));
    }

    [Fact]
    public void A_verdict_is_remembered_without_KaTeX()
    {
        ProsePage.NeedKatex();
        using var scratch = new Scratch();
        var first = new FormulaChecker(scratch["verdicts"], Katex.FaultIn);
        var later = new FormulaChecker(scratch["verdicts"], (_, _) => "KaTeX was asked again");

        foreach (var checker in new[] { first, later })
        {
            Assert.Null(checker.FaultIn(@"x \tag{1}", isDisplayed: true));
            Assert.Contains("only in display", checker.FaultIn(@"x \tag{1}", isDisplayed: false));
        }
    }

    [Fact]
    public void The_courses_own_prose_has_nothing_to_report()
    {
        using var warnings = new StringWriter();

        foreach (var file in Course.FilesUnder(Checkout.File("notebooks"), ".ipynb"))
        {
            Links.InOneFile(Article.Of(NotebookReader.Read(file), warnings));
        }

        Assert.Equal("", warnings.ToString());
    }

    private static string RandomTex(Random random, int pieces) =>
        string.Concat(Enumerable.Range(0, pieces).Select(_ => RandomPiece(random, pieces / 2)));

    private static string RandomPiece(Random random, int room)
    {
        var kind = random.Next(5);
        if (kind == 0)
        {
            return $"{Commands[random.Next(Commands.Length)]} ";
        }

        if (kind > 1)
        {
            return Marks[random.Next(Marks.Length)];
        }

        var parts = Frames[random.Next(Frames.Length)].Split('@');
        return parts.Aggregate((before, after) => before + RandomTex(random, random.Next(room + 1)) + after);
    }
}
