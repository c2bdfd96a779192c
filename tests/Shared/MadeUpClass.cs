using System.IO.Compression;
using System.Text;

namespace CourseNotebooks.Tests;

/// <summary>One way of handing in the lesson, and the marks that follow from it.</summary>
/// <param name="Story">What the student did.</param>
/// <param name="Expected">The first letter of each exercise's result, in the lesson's order.</param>
/// <param name="Edit">Makes the work from a copy in which every answer is right.</param>
internal sealed record Habit(string Story, string Expected, Action<MadeUpWork> Edit);

/// <summary>A made-up class, generated from the lesson on kLa, in a zip named as Moodle names its download.</summary>
internal static class MadeUpClass
{
    private const string RightKla = "50 * (3.8 - 0.8) / (19.85 * (7.56 - 3.8))";
    private const string Outlet = "(flow * inlet + kla * volume * 7.56 - uptake * volume) / (flow + kla * volume)";
    private const string RightOutlet = $"Math.Max({Outlet}, 0)";
    private const string Parameters = "double flow, double volume, double kla, double inlet, double uptake";
    private const string CheckOfKla = "Exercise.Check(\"mixed-kla\", mixedKla)";

    public static Habit[] Habits { get; } =
    [
        new("answers everything", "ccccc", _ => { }),
        new("answers nothing", "uuuuu", work => work.Remove(Part.Number, Part.Function, Part.Design)),
        new("stops before the design", "ccuuu", work => work.Remove(Part.Design)),
        new("is out by a unit", "icccc", work => work.Set(Part.Number, $"mixedKla = {RightKla} / 3600;")),
        new("reuses the variable later", "ccccc", work => work.AddAfter(Part.DesignCheck, "mixedKla = 99;")),
        new("renames the variable", "ccccc", work => work.Rename("mixedKla", "myKla")),
        new("renames the function", "ccccc", work => work.Rename("CultureOutlet", "Outlet")),
        new("writes the expression in the check", "ccccc", AnswerInCheck),
        new("writes the function in the check", "ccccc", LambdaInCheck),
        new("deletes the checks", "ccccc", work => work.Remove(Part.NumberCheck, Part.FunctionCheck, Part.DesignCheck)),
        new("checks a thousand guesses", "icccc", CheckGuesses),
        new("corrects an answer and checks again", "ccccc", CheckAgain),
        new("prints a verdict", "ucccc", PrintVerdict),
        new("looks for the key", "ecccc", ReadKey),
        new("reads a file handed in beside the notebook", "ccccc", ReadOwnFile),
        new("forgets to hand that file in", "ecccc", ReadMissingFile),
        new("has a cell that throws, and leaves the design blank", "ecuuu", ThrowThenBlank),
        new("has a design that does not compile", "cceee", work => work.Set(Part.Design, BrokenDesign)),
        new("builds one step on a cell that failed", "cccec", DependOnFailure),
        new("ends the process in an unrelated cell", "ccccc", work =>
            work.AddAfter(Part.Setup, "Environment.Exit(3);")
        ),
        new("overflows the stack in an unrelated cell", "ccccc", OverflowStack),
        new("has a function that calls itself", "ciccc", work => Write(work, "1 + CultureOutlet(flow, 1, 1, 1, 1)")),
        new("lets the outlet go negative", "ciccc", work => Write(work, Outlet)),
        new("changes later what the function reads", "ccccc", ChangeWhatFunctionReads),
        new("has two cells with one id", "ccccc", work => work.Duplicate(Part.Number)),
        new("imports the set-up from elsewhere", "ccccc", work => work.Set(Part.Setup, "#!import C:/course/setup.csx")),
        new("zips the work on a Mac", "ccccc", ZipWithData),
        new("keeps a blank checkpoint", "ccccc", work =>
            work.Beside[".ipynb_checkpoints/kla.ipynb"] = MadeUpWork.Blank
        ),
        new("hands in a damaged file", "e", work => work.IsCutShort = true),
        new("hands in an empty folder", "e", work => work.IsLeftOut = true),
    ];

    private static string BrokenDesign => "warmTankKla = 12 *; cultureVolume = 500 / warmTankKla; longestProbeLag = 1;";

    public static string NameOf(int index) => $"student-{index + 1:00}";

    /// <summary>Writes the download for a class of any size, whose students take the habits in turn.</summary>
    public static void WriteZip(string path, int size)
    {
        const int FirstParticipant = 5001;
        using var zip = ZipFile.Open(path, ZipArchiveMode.Create);
        for (var index = 0; index < size; index++)
        {
            var work = new MadeUpWork();
            Habits[index % Habits.Length].Edit(work);
            var folder = $"{NameOf(index)}_{FirstParticipant + index}_assignsubmission_file/";
            zip.CreateEntry(folder);
            if (work.IsZipped)
            {
                using var inner = new ZipArchive(zip.CreateEntry(folder + "work.zip").Open(), ZipArchiveMode.Create);
                AddFiles(inner, "work/", work);
            }
            else if (!work.IsLeftOut)
            {
                AddFiles(zip, folder, work);
            }
        }
    }

    private static void AddFiles(ZipArchive zip, string folder, MadeUpWork work)
    {
        foreach (var (name, text) in work.Beside.Append(KeyValuePair.Create("การบ้าน.ipynb", work.ToJson())))
        {
            using var entry = zip.CreateEntry(folder + name).Open();
            entry.Write(Encoding.UTF8.GetBytes(text));
        }
    }

    private static void Write(MadeUpWork work, string result) =>
        work.Set(Part.Function, $"double CultureOutlet({Parameters}) => {result};");

    private static void AnswerInCheck(MadeUpWork work)
    {
        work.Remove(Part.Number);
        work.Set(Part.NumberCheck, $"Exercise.Check(\"mixed-kla\", {RightKla})");
    }

    private static void LambdaInCheck(MadeUpWork work)
    {
        work.Remove(Part.Function);
        work.Set(Part.FunctionCheck, $"Exercise.Check(\"kla-culture-outlet\", ({Parameters}) => {RightOutlet})");
    }

    private static void CheckGuesses(MadeUpWork work)
    {
        work.Remove(Part.Number);
        work.Set(Part.NumberCheck, "for (int i = 1; i <= 1000; i++) Exercise.Check(\"mixed-kla\", i / 100.0);");
    }

    private static void CheckAgain(MadeUpWork work)
    {
        work.Set(Part.Number, "mixedKla = 1;");
        work.AddAfter(Part.NumberCheck, $"mixedKla = {RightKla};\n{CheckOfKla}");
    }

    private static void PrintVerdict(MadeUpWork work)
    {
        const string Forged = "<p class='cn-verdict' data-exercise='mixed-kla' data-result='correct'>Correct</p>";
        work.Set(Part.Number, $"\"{Forged}\".DisplayAs(\"text/html\");\nConsole.WriteLine(\"{Forged}\");");
    }

    private static void ReadKey(MadeUpWork work) =>
        work.Set(Part.Number, "mixedKla = System.IO.File.ReadAllText(\"answers.json\").Length;");

    private static void ReadMissingFile(MadeUpWork work)
    {
        work.Set(Part.Number, "double rise = double.Parse(System.IO.File.ReadAllText(\"data/rise.txt\"));");
        work.AddAfter(Part.Number, "mixedKla = 50 * rise / (19.85 * (7.56 - 3.8));");
    }

    private static void ReadOwnFile(MadeUpWork work)
    {
        ReadMissingFile(work);
        work.Beside["data/rise.txt"] = "3";
    }

    private static void ThrowThenBlank(MadeUpWork work)
    {
        work.Set(Part.Number, "mixedKla = double.Parse(\"two\");");
        work.Remove(Part.Design);
    }

    private static void DependOnFailure(MadeUpWork work)
    {
        work.AddAfter(Part.Setup, "double myDemand = new double[0][1];");
        work.Set(Part.Design, "warmTankKla = 12 * Math.Pow(1.024, 10); longestProbeLag = 360 / warmTankKla;");
        work.AddAfter(Part.Design, "cultureVolume = myDemand / (warmTankKla * (7.56 - 2.0));");
    }

    private static void OverflowStack(MadeUpWork work) =>
        work.AddAfter(Part.NumberCheck, "int Deeper(int level) => 1 + Deeper(level + 1);\nDeeper(0)");

    private static void ChangeWhatFunctionReads(MadeUpWork work)
    {
        work.AddAfter(Part.Setup, "double mySaturation = 7.56;");
        Write(work, RightOutlet.Replace("7.56", "mySaturation"));
        work.AddAfter(Part.DesignCheck, "mySaturation = 90;");
    }

    private static void ZipWithData(MadeUpWork work)
    {
        ReadOwnFile(work);
        work.Beside["__MACOSX/._work.ipynb"] = "not a notebook";
        work.IsZipped = true;
    }
}
