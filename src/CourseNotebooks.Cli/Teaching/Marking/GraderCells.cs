using System.Text.RegularExpressions;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;
using Microsoft.CodeAnalysis.CSharp;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>The code that the grader runs in a submission's process.</summary>
internal static partial class GraderCells
{
    private static readonly string ExerciseType = $"global::{typeof(Exercise).FullName}";

    /// <summary>A submission's code, importing the course's set-up from wherever the student kept theirs.</summary>
    public static Cell[] CodeOf(Notebook submission, Course course, Assignment assignment)
    {
        var setup = Course.Relative(assignment.Lesson.Folder, Path.Combine(course.Notebooks, "setup.csx"));
        var import = $"#!import {setup}";
        var cells = new List<Cell>();
        foreach (var cell in submission.Code)
        {
            cells.Add(cell with { Source = SetupImport().Replace(cell.Source, import) });
        }

        if (!SetupImport().IsMatch(submission.AllCode))
        {
            cells.Insert(0, Code(number: 0, import));
        }

        return [.. cells];
    }

    /// <summary>Stands in for a check that the student deleted, or that never ran.</summary>
    public static Cell CheckOfVariable(Question question, int number)
    {
        var answer = $"(double){question.Variable}";
        if (question.Key.IsFunction)
        {
            var inputs = Enumerable.Range(1, question.Key.InputCount).Select(place => $"input{place}").ToList();
            var parameters = string.Join(", ", inputs.Select(input => $"double {input}"));
            answer = $"({parameters}) => {answer}({string.Join(", ", inputs)})";
        }

        return Code(number, $"{ExerciseType}.Check({Literal(question.Id)}, {answer});");
    }

    /// <summary>Tries a checked function again. The recorder is internal, so it is reached by reflection.</summary>
    public static Cell Repeat(Question question)
    {
        var source = $$"""
            typeof({{ExerciseType}}).Assembly
                .GetType("{{typeof(AnswerRecorder).FullName}}")
                .GetMethod("{{nameof(AnswerRecorder.Repeat)}}")
                .Invoke(null, new object[] { {{Literal(question.Id)}} });
            """;
        return Code(number: 0, source);
    }

    private static Cell Code(int number, string source) => new(number, "grader", "code", source, [], []);

    private static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    [GeneratedRegex("""^[ \t]*\#!import\s+(?:.*[/\\"])?setup\.csx"?[ \t]*$""", RegexOptions.Multiline)]
    private static partial Regex SetupImport();
}
