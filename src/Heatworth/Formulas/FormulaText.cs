using Heatworth.Words;

namespace Heatworth.Formulas;

/// <summary>Writes a formula as a person would, down to its named parts.</summary>
internal sealed class FormulaText(Func<Formula, string> nameOf, Language language)
{
    private const int LongestSum = 12;
    private const int Adding = 1;
    private const int Multiplying = 2;
    private const int Whole = 3;

    public string Write(Formula formula, int context = 0)
    {
        var p = formula.Parts;
        var (text, strength) = formula.Operation switch
        {
            Operation.Input or Operation.Cell => (nameOf(formula), Whole),
            Operation.Constant => (Say.Number(formula.Peek, 7).In(language), formula.Peek < 0 ? Adding : Whole),
            Operation.Finding => (formula.Exists ? Say.Number(formula.Peek, 7).In(language) : Word("none", "brak"), Whole),
            Operation.Add => ($"{Write(p[0], Adding)} + {Write(p[1], Adding)}", Adding),
            Operation.Subtract => ($"{Write(p[0], Adding)} − {Write(p[1], Multiplying)}", Adding),
            Operation.Multiply => ($"{Write(p[0], Multiplying)} × {Write(p[1], Multiplying)}", Multiplying),
            Operation.Divide => ($"{Write(p[0], Multiplying)} / {Write(p[1], Whole)}", Multiplying),
            Operation.Negate => ($"−{Write(p[0], Multiplying)}", Adding),
            Operation.Power => ($"{Write(p[0], Whole)}^{Write(p[1], Whole)}", Multiplying),
            Operation.Sum => (Sum(p), Adding),
            Operation.IfBelow => (Choice(p), 0),
            Operation.Annuity => (Call(Word("annuity factor", "współczynnik raty równej"), p), Whole),
            Operation.MeanExp => ($"(exp({Write(p[0])}) − 1) / {Write(p[0], Whole)}", Adding),
            Operation.Exp => (Call("exp", p), Whole),
            Operation.Log => (Call("ln", p), Whole),
            Operation.Min => (Call("min", p), Whole),
            _ => (Call("max", p), Whole),
        };
        return strength < context ? $"({text})" : text;
    }

    private string Choice(Formula[] p) =>
        p[3] is Finding { Exists: false }
            ? $"{Write(p[2], Adding)}, {Word("if", "jeśli")} {Write(p[1], Adding)} > {Write(p[0], Adding)}"
            : $"{Write(p[2], Adding)} {Word("if", "jeśli")} {Write(p[0], Adding)} < {Write(p[1], Adding)}, "
                + $"{Word("else", "inaczej")} {Write(p[3], Adding)}";

    private string Sum(Formula[] parts) =>
        string.Join(
            " + ",
            parts.Length > LongestSum
                ? [Write(parts[0], Adding), Write(parts[1], Adding), "…", Write(parts[^1], Adding)]
                : parts.Select(part => Write(part, Adding))
        );

    private string Call(string name, Formula[] parts) => $"{name}({string.Join(Word(", ", "; "), parts.Select(part => Write(part)))})";

    private string Word(string english, string polish) => language == Language.Polish ? polish : english;
}
