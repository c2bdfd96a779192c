using CourseNotebooks.Cli.Notebooks;
using Microsoft.CodeAnalysis;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>
/// Follows each failed cell through the names that it should have set, to the checks that depend on it. It chooses
/// the reason for a lost mark, and never whether a mark is earned.
/// </summary>
internal sealed class FailureTrail
{
    private readonly Dictionary<string, string> _failureByName = [];
    private readonly List<TracedCheck> _checks = [];

    /// <param name="cells">The submission's code.</param>
    /// <param name="errors">The message of each cell that failed, by its number.</param>
    public FailureTrail(IEnumerable<Cell> cells, IReadOnlyDictionary<int, string> errors)
    {
        if (errors.Count == 0)
        {
            return;
        }

        foreach (var cell in cells)
        {
            var code = CheckCall.Parse(cell);
            var failure = errors.TryGetValue(cell.Number, out var error) ? Describe(cell, code, error) : null;
            foreach (var statement in code.Members)
            {
                NoteChecks(statement, cell, failure);
                Follow(NameUse.Of(statement), failure);
            }
        }
    }

    /// <summary>The failure behind the answer that a cell's check was given, or null.</summary>
    public string? BehindCheck(Question question, int cellNumber) =>
        _checks.FindLast(check => check.Call.Id == question.Id && check.CellNumber == cellNumber)?.AnswerFailure;

    /// <summary>The failure that kept an exercise's answer from being checked, or null.</summary>
    /// <param name="question">The exercise.</param>
    /// <param name="variableWasRead">Whether its variable gave an answer in the check's stead.</param>
    public string? BehindMissingCheck(Question question, bool variableWasRead)
    {
        var check = _checks.FindLast(check => check.Call.Id == question.Id);
        var variableFailure = _failureByName.GetValueOrDefault(question.Variable ?? "");
        if (check is null)
        {
            return variableFailure;
        }

        var checksThatVariable = variableWasRead && check.Call.Variable == question.Variable;
        if (checksThatVariable)
        {
            return check.AnswerFailure;
        }

        return check.AnswerFailure ?? check.CellFailure ?? variableFailure;
    }

    private string Describe(Cell cell, SyntaxNode code, string error)
    {
        var own = $"{cell}: {error}";
        var cause = FailureAmong(NameUse.Of(code).Read);
        return cause is null ? own : $"{cause} Then {own}";
    }

    private void NoteChecks(SyntaxNode statement, Cell cell, string? failure)
    {
        foreach (var call in CheckCall.In(statement))
        {
            _checks.Add(new TracedCheck(call, cell.Number, FailureAmong(NameUse.Of(call.Answer).Read), failure));
        }
    }

    private void Follow(NameUse use, string? cellFailure)
    {
        var failure = cellFailure ?? FailureAmong(use.Read);
        if (failure is null)
        {
            foreach (var name in use.Replaced)
            {
                _failureByName.Remove(name);
            }

            return;
        }

        foreach (var name in use.Replaced.Union(use.Changed))
        {
            _failureByName[name] = failure;
        }
    }

    private string? FailureAmong(IEnumerable<string> names) =>
        names.Select(_failureByName.GetValueOrDefault).FirstOrDefault(failure => failure is not null);

    private sealed record TracedCheck(CheckCall Call, int CellNumber, string? AnswerFailure, string? CellFailure);
}
