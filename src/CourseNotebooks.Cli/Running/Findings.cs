using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Running;

/// <summary>Reads checks, claims and exercise verdicts back from the attributes that the library puts in its HTML.</summary>
internal static partial class Findings
{
    public static IEnumerable<CheckRow> Checks(Cell cell) => Attributes(cell, "checks").SelectMany(json => JsonSerializer.Deserialize<CheckRow[]>(json) ?? []);

    /// <summary>
    /// What is wrong with an executed notebook although every cell ran: a failed check, a false claim, or a worked solution that its own check rejects.
    /// </summary>
    public static IEnumerable<string> Faults(Notebook executed)
    {
        var solved = false;
        foreach (var cell in executed.Code)
        {
            solved |= cell.Has(Cell.Solution);
            var faults = Checks(cell).Where(check => check.Status == CheckRow.Failed)
                .Select(check => $"the check '{check.Id}' failed: printed {check.Printed}, computed {check.ComputedText}. {check.Note}")
                .Concat(Attributes(cell, "false-claim").Select(claim => $"the claim '{claim}' is false."))
                .Concat(Attributes(cell, "result").Where(result => solved && cell.Has(Cell.Check) && result != Verdict.Correct)
                    .Select(result => $"the worked solution leaves the exercise {result}."));
            foreach (var fault in faults)
            {
                yield return $"{executed.Label}, {cell}: {fault}";
            }

            solved &= !cell.Has(Cell.Check);
        }
    }

    private static IEnumerable<string> Attributes(Cell cell, string name) =>
        cell.Outputs.Where(output => output.Type == "text/html").SelectMany(output => DataAttribute().Matches(output.Text))
            .Where(match => match.Groups[1].Value == name).Select(match => WebUtility.HtmlDecode(match.Groups[2].Value));

    [GeneratedRegex("<(?:div|p)[^<>]*? data-(checks|false-claim|result)=\"([^\"]*)\"")]
    private static partial Regex DataAttribute();
}
