using CourseNotebooks.Cli.Notebooks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>A call of <c>Exercise.Check</c> in a cell's code.</summary>
/// <param name="Id">The exercise's name; null if it is not written as a string.</param>
/// <param name="Answer">What is passed as the answer.</param>
internal sealed record CheckCall(string? Id, ExpressionSyntax Answer)
{
    private static readonly CSharpParseOptions Script = new(LanguageVersion.Latest, kind: SourceCodeKind.Script);

    /// <summary>The answer's name; null if it is any other expression.</summary>
    public string? Variable => (Answer as IdentifierNameSyntax)?.Identifier.Text;

    /// <summary>A cell's syntax, as far as it can be made out.</summary>
    public static CompilationUnitSyntax Parse(Cell cell) =>
        SyntaxFactory.ParseCompilationUnit(cell.Source, options: Script);

    public static IEnumerable<CheckCall> In(SyntaxNode code)
    {
        foreach (var call in code.DescendantNodes().OfType<InvocationExpressionSyntax>())
        {
            if (!IsCheck(call.Expression) || call.ArgumentList.Arguments is not [var first, var second])
            {
                continue;
            }

            var idComesLast = second.NameColon?.Name.Identifier.Text == "id";
            var id = idComesLast ? second : first;
            var answer = idComesLast ? first : second;
            var text = (id.Expression as LiteralExpressionSyntax)?.Token.Value as string;
            yield return new CheckCall(text, answer.Expression);
        }
    }

    private static bool IsCheck(ExpressionSyntax callee) =>
        callee is MemberAccessExpressionSyntax { Name.Identifier.Text: "Check" } member
        && member.Expression.GetLastToken().Text == "Exercise";
}
