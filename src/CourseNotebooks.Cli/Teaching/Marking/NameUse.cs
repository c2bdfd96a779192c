using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>The notebook's variables and functions that a piece of code uses, judged by its syntax alone.</summary>
/// <param name="Read">The names that it mentions.</param>
/// <param name="Replaced">Those that it always gives a new value or definition.</param>
/// <param name="Changed">Those that it may alter.</param>
internal sealed record NameUse(HashSet<string> Read, HashSet<string> Replaced, HashSet<string> Changed)
{
    private static readonly string[] CollectionChanges = ["Add", "AddRange", "Insert", "Push", "Enqueue"];

    public static NameUse Of(SyntaxNode code)
    {
        var use = new NameUse(Read: [], Replaced: [.. NamesReplacedBy(code)], Changed: []);
        var locals = new HashSet<string>();
        foreach (var node in code.DescendantNodesAndSelf())
        {
            if (NameDeclaredBy(node) is { } declared && !use.Replaced.Contains(declared))
            {
                locals.Add(declared);
            }
            else if (node is IdentifierNameSyntax name && IsRead(name))
            {
                use.Read.Add(name.Identifier.Text);
            }

            use.Changed.UnionWith(RootsOf(TargetOf(node)));
        }

        use.Read.ExceptWith(locals);
        use.Changed.ExceptWith(locals);
        return use;
    }

    private static IEnumerable<string> NamesReplacedBy(SyntaxNode code)
    {
        switch (code)
        {
            case FieldDeclarationSyntax field:
                return field.Declaration.Variables.Select(variable => variable.Identifier.Text);
            case MethodDeclarationSyntax method:
                return [method.Identifier.Text];
            case BaseTypeDeclarationSyntax type:
                return [type.Identifier.Text];
            case GlobalStatementSyntax { Statement: ExpressionStatementSyntax statement }:
                return NamesAssignedBy(statement.Expression);
            default:
                return [];
        }
    }

    private static IEnumerable<string> NamesAssignedBy(ExpressionSyntax expression)
    {
        if (expression is not AssignmentExpressionSyntax assignment)
        {
            return [];
        }

        if (assignment.Left is IdentifierNameSyntax name)
        {
            return [name.Identifier.Text];
        }

        var declared = assignment.Left.DescendantNodes().OfType<SingleVariableDesignationSyntax>();
        return declared.Select(variable => variable.Identifier.Text);
    }

    private static string? NameDeclaredBy(SyntaxNode node) =>
        node switch
        {
            VariableDeclaratorSyntax variable => variable.Identifier.Text,
            ParameterSyntax parameter => parameter.Identifier.Text,
            ForEachStatementSyntax loop => loop.Identifier.Text,
            _ => null,
        };

    private static bool IsRead(IdentifierNameSyntax name) =>
        name.Parent switch
        {
            MemberAccessExpressionSyntax member => member.Name != name,
            AssignmentExpressionSyntax assignment when assignment.Left == name => !assignment.IsKind(
                SyntaxKind.SimpleAssignmentExpression
            ),
            NameColonSyntax => false,
            _ => true,
        };

    private static ExpressionSyntax? TargetOf(SyntaxNode node) =>
        node switch
        {
            AssignmentExpressionSyntax assignment => assignment.Left,
            PostfixUnaryExpressionSyntax step => step.Operand,
            MemberAccessExpressionSyntax call when CollectionChanges.Contains(call.Name.Identifier.Text) => call,
            _ => null,
        };

    /// <summary>The <c>a</c> of <c>a</c>, <c>a[i]</c> or <c>a.B</c>, and each name of a tuple.</summary>
    private static IEnumerable<string> RootsOf(ExpressionSyntax? target) =>
        target switch
        {
            IdentifierNameSyntax name => [name.Identifier.Text],
            ElementAccessExpressionSyntax element => RootsOf(element.Expression),
            MemberAccessExpressionSyntax member => RootsOf(member.Expression),
            TupleExpressionSyntax tuple => tuple.Arguments.SelectMany(part => RootsOf(part.Expression)),
            _ => [],
        };
}
