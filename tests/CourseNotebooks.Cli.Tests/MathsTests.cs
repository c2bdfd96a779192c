using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Publishing.Pages;
using UglyToad.PdfPig;

namespace CourseNotebooks.Cli.Tests;

/// <summary>Mathematics as people write it for Jupyter.</summary>
public class MathsTests
{
    private const string Numbered = """
        By \eqref{eq:last}, $\ref{mass}$ and $x \overset{\eqref{own}}{=} y$; see [the balance](#mass).

        $$a = b$$

        \begin{align}
        c &= d \label{mass} \\
        e &= f \nonumber \\
        g &= h \tag{A} \label{own} \\
        i &= \begin{cases} 1 \\ 2 \end{cases} \\
        \end{align}

        $$j \tag{7b}$$ $$k \notag$$ $$l \tag*{[x]}$$
        \begin{equation*} m \end{equation*}
        \begin{multline} n \\ o \label{eq:last} \end{multline}
        """;

    private static readonly string[] ForMathJax =
    [
        @"\begin{align} a &= b \\[2pt] c &= d \end{align}",
        "\\begin{align*}\n  a_1 &= b_1 \\\\\n\n      c_1 &= d_1 % a comment\n\\end{align*}",
        @"\begin{alignat}{2} a &= b &\quad c &= d \end{alignat}",
        @"\begin{flalign} a &= b \end{flalign}",
        @"\begin{equation} \begin{split} a &= b \\ &= c \end{split} \end{equation}",
        @"\begin{eqnarray} a &=& b + c \\ dd &<& e \end{eqnarray}",
        @"\begin{eqnarray*} a &=& b \end{eqnarray*}",
        @"\begin{gather} a = b \\ c = d + e \end{gather}",
        @"\begin{multline*} a + b \\ = c \end{multline*}",
        @"\begin{cases} 1 & \mbox{if $x > 0$} \\ 0 & \mbox{otherwise} \end{cases}",
        @"\begin{pmatrix} \begin{pmatrix} 1 \end{pmatrix} & 2 \\ 3 & 4 \end{pmatrix}",
        @"\begin{array}{@{}lr@{}} a & b \end{array}",
        @"$$\begin{align} a &= b \end{align}$$",
        @"$\begin{align} a &= b \end{align}$",
        @"$x = \begin{align} a &= b \end{align}$",
        @"$\require{mhchem}\ce{2H2 + O2 -> 2H2O}$",
        @"$\pu{8.314 J K-1 mol-1}$",
        @"$\require{cancel}\cancel{x} \cancelto{0}{y}$",
        @"$\text{flow_rate at 50% & more} + x_\max$",
        @"$$\eqalign{a &= b \cr c &= d} \pmatrix{1 & 2} \bbox[yellow]{x} \unicode{x212B}$$",
        @"$\newcommand{\R}{\mathbb{R}} x \in \R$",
        @"$\href{https://example.org/a%20b}{x}$",
    ];

    public static TheoryData<string> Habits => [.. ForMathJax];

    [Theory]
    [InlineData("so $ x^2 $ is", "x^2", false)]
    [InlineData("$2x $ is", "2x", false)]
    [InlineData(@"3 $\times$2", @"\times", false)]
    [InlineData("$a*b*c_1 < d_2$", "a*b*c_1 < d_2", false)]
    [InlineData(@"$\text{if $x$ is}$", @"\text{if $x$ is}", false)]
    [InlineData("It costs $5 for each $x$.", "x", false)]
    [InlineData(@"Pay $10. See item_a ($\alpha$).", @"\alpha", false)]
    [InlineData("$2 - x$, then", "2 - x", false)]
    [InlineData(@"so \\(x_1\\) is", "x_1", false)]
    [InlineData(@"\\[x_1\\]", "x_1", true)]
    [InlineData(@"<div>\(x_1\)</div>", "x_1", false)]
    [InlineData("## The $k_L$ term", "k_L", false)]
    [InlineData("| a | b |\n|---|---|\n| $|x|$ | 2 |", "|x|", false)]
    [InlineData("- one\n\n    $$x_1$$", "x_1", true)]
    [InlineData("> $$\n> a > b\n> $$", "a > b", true)]
    [InlineData("$$\r\na\r\n$$", "a", true)]
    [InlineData(@"$$\text{``a''}$$", @"\text{``a''}", true)]
    [InlineData("A stray ` and\n\n$x$ and `code`", "x", false)]
    [InlineData("~~~\n$$\n~~~\n$$x$$", "x", true)]
    public void A_formula_is_found(string markdown, string tex, bool isDisplayed)
    {
        var page = ProsePage.Of(markdown);

        Assert.Equal([tex], page.Texts(".math"));
        Assert.Equal(isDisplayed, page.Texts(".math.display").Length == 1);
        Assert.Empty(page.Warnings);
    }

    [Theory]
    [InlineData("$5 and $10", "$5 and $10")]
    [InlineData("$5-$10, or US$20", "$5-$10, or US$20")]
    [InlineData("$ 5 and $ 10", "$ 5 and $ 10")]
    [InlineData("5$ or 10$", "5$ or 10$")]
    [InlineData("in $/kg or $/h", "in $/kg or $/h")]
    [InlineData("price ($) and cost ($)", "price ($) and cost ($)")]
    [InlineData(@"\$x\$ and \\$y\\$", "$x$ and $y$")]
    [InlineData(@"\[1\] and \(b\)", "[1] and (b)")]
    [InlineData("`$x$` and ``$y$ ` $z$``", "$x$ and $y$ ` $z$")]
    [InlineData("<code>$x$</code>", "$x$")]
    [InlineData("    $x$ \\$", @"$x$ \$")]
    [InlineData("~~~\n$x$\n\n\\begin{a}b\\end{a}\n~~~", "$x$\n\n\\begin{a}b\\end{a}")]
    [InlineData("```\n$x$\n\n$y$\n```", "$x$\n\n$y$")]
    [InlineData("https://example.org/$a$b", "https://example.org/$a$b")]
    public void What_only_looks_like_a_formula_stays_text(string markdown, string text)
    {
        var page = ProsePage.Of(markdown);

        Assert.Empty(page.Texts(".math"));
        Assert.Equal([text], page.Texts("p, pre"));
    }

    [Theory]
    [MemberData(nameof(Habits))]
    public void What_MathJax_typesets_is_typeset(string markdown)
    {
        ProsePage.NeedKatex();

        var page = ProsePage.Of(markdown);

        Assert.Empty(page.Warnings);
        Assert.Single(page.Texts(".math"));
    }

    [Theory]
    [InlineData(@"$\newcommand{\Rey}{\mathrm{Re}}$", @"\Rey_p", @"\mathrm{Re}_p")]
    [InlineData(@"$$\newcommand\dd[2]{\frac{d#1}{d#2}}$$", @"\dd{C_A} t", @"\frac{dC_A}{dt}")]
    [InlineData(@"$\newcommand{\p}[2][2]{#2^#1}$", @"\p{x} \p[3]{y}", "x^2 y^3")]
    [InlineData(@"$\def\a{\alpha} \def\b#1{\a#1}$", @"\b x", @"\alpha x")]
    [InlineData(@"$\DeclareMathOperator{\erf}{erf}$", @"\erf(x)", @"\operatorname{erf}(x)")]
    [InlineData(@"$\let\old\vec \renewcommand{\vec}[1]{\old{\bf #1}}$", @"\vec v", @"\vec{\bf v}")]
    [InlineData(@"$\newenvironment{p}{(}{)}$", @"\begin{p}x\end{p}", "(x)")]
    public void A_macro_serves_later_cells_and_its_definition_shows_nothing(string definition, string use, string tex)
    {
        var page = ProsePage.Of(definition, $"${use}$");

        Assert.Equal([tex], page.Texts("p"));
        Assert.Empty(page.Texts(".equation-number"));
        Assert.Empty(page.Warnings);
    }

    [Fact]
    public void Equations_are_numbered_as_in_LaTeX_and_references_follow()
    {
        var page = ProsePage.Of(Numbered);

        Assert.Empty(page.Warnings);
        Assert.Equal(["(1)", "(7b)", "[x]", "(4)"], page.Texts(".equation-number"));
        Assert.Equal(
            @"\begin{align*}c&=d\tag{2}\\e&=f\\g&=h\tag{A}\\i&=\begin{cases}1\\2\end{cases}\tag{3}\\\end{align*}",
            string.Concat(page.Texts(".display")[1].Split())
        );
        Assert.Equal(["(4)", "2", "the balance (equation 2)"], page.Texts("a[href]"));
        Assert.Equal(["#eq:last", "#mass", "#mass"], page.Attributes("a[href]", "href"));
        Assert.Equal(["mass", "own", "eq:last"], page.Attributes("p > a[id]", "id"));
        Assert.Contains(@"x \overset{\text{(A)}}{=} y", page.Texts(".math"));
    }

    [Fact]
    public void A_label_may_hold_any_character()
    {
        var page = ProsePage.Of("<a id=\"eq-a&b's\"></a>\n\n$$x$$", "[It](#eq-a&b's)");

        Assert.Equal(["It (equation 1)"], page.Texts("a[href]"));
    }

    [Theory]
    [InlineData(@"\nonsense x", @"Undefined control sequence: \nonsense")]
    [InlineData("x^1^2", "Double superscript")]
    [InlineData(@"\def\a{\a\a} \a", "A macro expands without end")]
    [InlineData(@"\newcommand{\a}{b", "is not closed")]
    [InlineData(@"\includegraphics{a.png}", "is not allowed")]
    public void What_cannot_be_typeset_is_reported_and_shown_as_written(string tex, string cause)
    {
        ProsePage.NeedKatex();

        var page = ProsePage.Of("Fine: $x$", $"$${tex}$$");

        var warning = Assert.Single(page.Warnings);
        Assert.Contains("a.ipynb, cell 2 (c2)", warning);
        Assert.Contains(cause, warning);
        Assert.Equal([tex], page.Texts(".math code"));
    }

    [Fact]
    public void A_label_used_twice_is_reported()
    {
        var page = ProsePage.Of(@"$$x \label{a}$$", @"$$y \label{a}$$ \eqref{a}");

        Assert.Contains("cell 2 (c2): the label a is used again", Assert.Single(page.Warnings));
        Assert.Equal(["(1)"], page.Texts("a[href]"));
    }

    [Fact]
    public void A_reference_to_nothing_is_reported()
    {
        var page = ProsePage.Of("$$x$$", @"See \eqref{gone}.");

        Assert.Contains(@"cell 2 (c2): \eqref{gone}", Assert.Single(page.Warnings));
        Assert.Contains("See (???).", page.Texts("p"));
    }

    [Theory]
    [InlineData("text/latex", @"$\Rey$")]
    [InlineData("text/latex", @"$$\Rey$$")]
    [InlineData("text/latex", @"\[\Rey\]")]
    [InlineData("text/latex", @"\Rey")]
    [InlineData("text/latex", @"\begin{equation}\Rey\end{equation}")]
    [InlineData("text/latex", @"The *number* $\Rey$ is <b")]
    [InlineData("text/markdown", @"The *number* $\Rey$")]
    public void An_output_has_the_notebooks_macros(string type, string text)
    {
        Cell[] cells = [ProsePage.Markdown(@"$\def\Rey{Re}$", 0), ProsePage.Showing(type, text)];

        var page = new ProsePage(new Notebook(Path.GetFullPath("a.ipynb"), [], cells));

        Assert.Equal(["Re"], page.Texts(".output .math"));
    }

    [Fact]
    public async Task A_book_is_typeset_and_printed_with_each_chapters_own_macros_labels_and_notes()
    {
        ProsePage.NeedKatex();
        TestCourse.Need(Chromium.Find(), "Chromium");
        using var course = new TestCourse();
        string[] cells = [@"# One $\def\pi{Q}$", "$\\pi$[^n]\n\n[^n]: First.", Numbered, .. ForMathJax];
        var first = course.Notebook("notebooks/1-u/a.ipynb", [.. cells.Select(cell => $"md:{cell}")]);
        var second = course.Notebook(
            "notebooks/1-u/b.ipynb",
            "md:# Two\n$\\pi$[^n]\n\n[^n]: Second.",
            $"md:{Numbered}"
        );
        var site = new Site(
            new Course(course[""], course["artifacts"]),
            course["site"],
            Edition.Student,
            withPdf: true
        );
        site.AddLesson(NotebookReader.Read(first));
        site.AddLesson(NotebookReader.Read(second));
        var book = TrustedHtml.Empty;
        await site.Finish([], beforeFraming: () => Task.FromResult(book = BookPage.OfUnit(site, site.Units[0])));

        await using var chromium = await Chromium.Launch(TestCourse.Cancellation);
        var inspector = new SiteInspector(chromium);
        await inspector.Visit(course.Write("book.html", book.Markup));
        using var pdf = PdfDocument.Open(await PdfPrinter.Print(chromium, book, TestCourse.Cancellation));

        Assert.Empty(inspector.Faults());
        var secondChapter = pdf.GetPage(pdf.NumberOfPages);
        Assert.Contains("π", secondChapter.Text);
        Assert.Matches(@"By\s*\(4\)", secondChapter.Text);
        var inRightMargin = secondChapter.Letters.Where(letter => letter.Location.X > 0.85 * secondChapter.Width);
        var fromTheTop = inRightMargin.OrderByDescending(letter => Math.Round(letter.Location.Y));
        Assert.Equal("(1)(2)(A)(3)(7b)[x](4)", string.Concat(fromTheTop.Select(letter => letter.Value)).Trim());
    }
}
