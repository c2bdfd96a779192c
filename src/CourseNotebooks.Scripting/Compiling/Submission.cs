using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Emit;

namespace CourseNotebooks.Scripting;

/// <summary>A part of a cell, compiled.</summary>
internal sealed class Submission
{
    // A library built for an earlier .NET runs on this one.
    private static readonly string[] VersionWarnings = ["CS1701", "CS1702"];

    private static readonly EmitOptions WithLineNumbers = new(
        debugInformationFormat: DebugInformationFormat.PortablePdb
    );

    private readonly CSharpCompilation _compilation;

    public Submission(string name, CellPart part, CSharpCompilation compilation)
    {
        Name = name;
        _compilation = compilation;

        using var image = new MemoryStream();
        using var symbols = new MemoryStream();
        var diagnostics = compilation.Emit(image, symbols, options: WithLineNumbers).Diagnostics;
        Image = image.ToArray();
        Symbols = symbols.ToArray();

        var worthSaying = diagnostics.Where(IsWorthSaying).OrderBy(LineOf).ToList();
        Problems = [.. worthSaying.Select(diagnostic => ProblemOf(diagnostic, part))];
        var errors = worthSaying.Where(IsError).Select(error => TextOf(error, part)).ToList();
        Error = errors.Count > 0 ? string.Join('\n', errors) : null;
    }

    /// <summary>The name of its assembly, and of its class.</summary>
    public string Name { get; }

    public byte[] Image { get; }

    /// <summary>What gives a stack trace its line numbers.</summary>
    public byte[] Symbols { get; }

    public Problem[] Problems { get; }

    /// <summary>Why it did not compile; null if it did.</summary>
    public string? Error { get; }

    /// <summary>Whether it ends in an expression with a value, which is shown even if that is null.</summary>
    public bool EndsInValue()
    {
        var tree = _compilation.SyntaxTrees[0];
        var last = tree.GetCompilationUnitRoot().Members.LastOrDefault() as GlobalStatementSyntax;
        if (last?.Statement is not ExpressionStatementSyntax { SemicolonToken.IsMissing: true } statement)
        {
            return false;
        }

        var type = _compilation.GetSemanticModel(tree).GetTypeInfo(statement.Expression).ConvertedType;
        return type?.SpecialType != SpecialType.System_Void;
    }

    private static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == DiagnosticSeverity.Error;

    private static bool IsWorthSaying(Diagnostic diagnostic) =>
        diagnostic.Severity >= DiagnosticSeverity.Warning && !VersionWarnings.Contains(diagnostic.Id);

    private static string MessageOf(Diagnostic diagnostic) => diagnostic.GetMessage(CultureInfo.InvariantCulture);

    private static int LineOf(Diagnostic diagnostic) => diagnostic.Location.GetLineSpan().StartLinePosition.Line + 1;

    private static string TextOf(Diagnostic error, CellPart part) =>
        ErrorText.OfCompiler(part, LineOf(error), error.Id, MessageOf(error));

    private static Problem ProblemOf(Diagnostic diagnostic, CellPart part)
    {
        var start = diagnostic.Location.GetLineSpan().StartLinePosition;
        var problem = new Problem(
            IsError(diagnostic),
            diagnostic.Id,
            MessageOf(diagnostic),
            Line: part.FirstLine + start.Line,
            Column: start.Character + 1,
            diagnostic.Location.SourceSpan.Length
        );
        return part.Origin is null ? problem : problem with { Line = part.Origin.CellLine, Column = 1, Length = 0 };
    }
}
