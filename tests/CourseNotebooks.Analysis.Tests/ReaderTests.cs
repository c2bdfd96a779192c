using System.IO.Compression;
using System.Text;

namespace CourseNotebooks.Analysis.Tests;

public sealed class ReaderTests : IDisposable
{
    private static readonly Role Oxygen = new("oxygen", "mg/L", UnitTables.Concentration, "do|ออกซิเจน");
    private readonly Scratch _scratch = new();

    [Theory]
    [InlineData("time,oxygen\n0,1.5\n1200,2.25\n", "utf-8")]
    [InlineData("\uFEFFRun 3\r\n\r\nTIME ; DO ;\r\nmin;mg/L;\r\n0;1,5;\r\n;;\r\n20;2,25;\r\n", "utf-16")]
    [InlineData("t [s]\tDO (µg/L)\r0\t1,500.0\r1,200\t2,250.0\r", "windows-1252")]
    [InlineData("เวลา (นาที),ออกซิเจน\n๐,๑.๕\n๒๐,๒.๒๕\n", "windows-874")]
    [InlineData("# time_s   oxygen\n   0   1.5\n1200   2.25\n", "utf-8")]
    [InlineData("time,x,oxygen\n23:50:00,,1.5\npump on\n23:59:00,,#N/A\n00:10:00,,2.25\n", "utf-8")]
    [InlineData("time,oxygen\n31/12/2024 23:50,1.5\n01/01/2025 00:10,2.25\n", "utf-8")]
    [InlineData("Day fraction\t (mg/L)\n0.5\t1.5\n0.513888888888889\t2.25\n", "utf-8")]
    public void Every_form_gives_the_same_table(string text, string encoding)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var file = Read(Encoding.GetEncoding(encoding).GetBytes(text));
        Assert.Equal([0, 1200], file["time"].Select(time => Math.Round(time, 6)));
        Assert.Equal([1.5, 2.25], file["oxygen"]);
    }

    [Theory]
    [InlineData("time;oxygen\n0;1,234\n1;2,345\n", "line 2.*--decimal-mark")]
    [InlineData("time,oxygen\n01/02/2024 10:00,1\n02/02/2024 10:00,2\n", "--date-order")]
    [InlineData("time,oxygen\n10:00,1\n10:30,2\n", "--unit time=")]
    [InlineData("time,DO 1,DO 2\n0,1,1\n1,2,2\n", "--column oxygen=")]
    [InlineData("time (s),oxygen\n0,1\n1,2\nmin,mg/L\n2,3\n", "line 4.*changes")]
    [InlineData("time,oxygen\n0,1\n1,2,5\n2,3\n", "line 3")]
    [InlineData("time,oxygen\n0,1\n1,2.o\n2,3\n", "line 3")]
    [InlineData("time,oxygen (%)\n0,1\n1,2\n", "unit '%'")]
    [InlineData("\u0001\u0002\0\u0003", "binary")]
    [InlineData("", "empty")]
    public void What_is_ambiguous_or_broken_is_refused_with_its_cause(string text, string message) =>
        Assert.Matches(message, Assert.Throws<InputException>(() => Read(Encoding.UTF8.GetBytes(text))).Message);

    [Fact]
    public void An_option_settles_the_doubt_and_rows_left_out_are_listed()
    {
        var file = Read("time;oxygen\n0;1,234\ndye\n1;NA\n2;2,345\n"u8.ToArray(), new() { DecimalMark = "comma" });
        Assert.Equal([1.234, 2.345], file["oxygen"]);
        Assert.Equal([3, 4], file.Skipped.Select(row => row.Line));
    }

    [Fact]
    public void A_workbook_is_known_by_its_content()
    {
        const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'", Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        _scratch.Write("w/xl/workbook.xml", $"<workbook {Main} xmlns:r='{Links}'><sheets><sheet name='Run' sheetId='1' r:id='r1'/></sheets></workbook>");
        _scratch.Write("w/xl/_rels/workbook.xml.rels", $"<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'><Relationship Id='r1' Type='{Links}/worksheet' Target='s.xml'/></Relationships>");
        _scratch.Write("w/xl/s.xml", $"<worksheet {Main}><sheetData><row><c t='inlineStr'><is><t>time</t></is></c><c t='inlineStr'><is><t>DO</t></is></c></row>"
            + "<row><c><v>0</v></c><c><v>1.234</v></c></row><row><c><v>5</v></c><c><v>2.345</v></c></row></sheetData></worksheet>");
        ZipFile.CreateFromDirectory(_scratch["w"], _scratch["w.zip"]);
        Assert.Equal([1.234, 2.345], Read(File.ReadAllBytes(_scratch["w.zip"]), new() { Sheet = "run" })["oxygen"]);
    }

    [Fact]
    public void An_old_binary_workbook_gives_its_one_table_with_clock_times_across_midnight()
    {
        var file = Read(File.ReadAllBytes(Checkout.File("tests", "CourseNotebooks.Analysis.Tests", "Fixtures", "clock.xls")));
        Assert.Equal([0, 1200], file["time"]);
        Assert.Equal([1.5, 2.25], file["oxygen"]);
    }

    [Fact]
    public void A_file_past_the_size_limit_is_refused_unread()
    {
        using (var huge = File.Create(_scratch["huge.csv"]))
        {
            huge.SetLength(Sheet.SizeLimit + 1);
        }

        Assert.Contains("limit of 250 MB", Assert.Throws<InputException>(() => Sheet.Open(_scratch["huge.csv"], new())).Message);
    }

    [Fact]
    public void Any_damage_gives_a_table_or_a_clear_error()
    {
        var (random, pieces) = (new Random(5), "\"|,|;|\t|\n|\r| |.|:|-|#|(|)|e|9|๙|\0|/|min|1e308|13/13/13 1:11".Split('|'));
        for (var trial = 0; trial < 1500; trial++)
        {
            var text = new StringBuilder("Title\ntime (s),oxygen\n0,1.5\n10,2.5\n20,3.5\n");
            for (var edit = random.Next(6); edit >= 0; edit--)
            {
                text.Remove(random.Next(text.Length), 1).Insert(random.Next(text.Length), pieces[random.Next(pieces.Length)]);
            }

            var error = Record.Exception(() => Assert.All(Read(Encoding.UTF8.GetBytes(text.ToString()))["oxygen"], value => Assert.True(double.IsFinite(value))));
            Assert.True(error is null || (error is InputException && error.Message.Contains("log.xls", StringComparison.Ordinal)), $"{text}\n{error}");
        }
    }

    public void Dispose() => _scratch.Dispose();

    private DataFile Read(byte[] bytes, ReadOptions? options = null)
    {
        File.WriteAllBytes(_scratch["log.xls"], bytes);
        return new DataFile(_scratch["log.xls"], options, Role.Time, Oxygen);
    }
}
