using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Decisions.Batches;

/// <summary>A column of a batch table whose header is a path.</summary>
/// <param name="Unit">From a header such as "carriers.gas.price [PLN/m3]": the unit of its bare numbers.</param>
internal sealed record BatchColumn(int Index, string Path, string Unit)
{
    /// <summary>What the column's other numbers show, which settles 1,250.</summary>
    public DecimalMark Mark { get; init; }

    /// <summary>Null for a column that is only copied through.</summary>
    /// <exception cref="InputException">The header is meant as a path, but names no key.</exception>
    public static BatchColumn? Of(string header, int index, StudyInputs study, Place place, List<Problem> warnings)
    {
        var (path, unit) = Split(header);
        var key = path.Split('.')[0];
        var keys = StudyKeys.Top.Fields.Select(field => field.Key);
        if (!IsPath(header))
        {
            if (Spelling.Nearest(key, keys) is { } near && !KeyText.Same(key, near) && key.Length > 4)
            {
                var problem = StudyReading.About(
                    place,
                    Spelling.Quote(header),
                    new Phrase(
                        "is not a path, and sets nothing; did you mean {0}?",
                        "nie jest ścieżką i niczego nie ustawia; czy chodziło o {0}?"
                    ).With(near + path[key.Length..]),
                    ProblemKind.UnknownKey
                );
                warnings.Add(path.TrimEnd('.').Contains('.', StringComparison.Ordinal) ? throw new InputException([problem]) : problem);
            }

            return null;
        }

        study.With([new(path, new Scalar("0", place), place)]);
        return DecisionKeys.IsQuestion(path)
            ? throw new InputException([
                StudyReading.About(
                    place,
                    path,
                    new("cannot differ by row; give it in the study", "nie może różnić się między wierszami; podaj to w analizie"),
                    ProblemKind.NeedlessKey
                ),
            ])
            : new(index, path, unit);
    }

    /// <summary>A key that holds only further keys, such as "tank" or "demand", is an ordinary word as a header.</summary>
    public static bool IsPath(string header) =>
        Split(header).Path.Split('.') is var keys
        && StudyKeys.Top.Find(keys[0]) is { } field
        && (keys.Length > 1 || field.Shape is not (GroupShape or NamedShape));

    /// <summary>The cell as a number and a unit's text, if it is plainly one.</summary>
    public bool TryRead(string cell, bool isExact, out double number, out string unit)
    {
        var isNumber =
            QuantityText.TryRead(cell, out var reading, out unit) && (isExact || !reading.IsAmbiguous || Mark != DecimalMark.Unknown);
        (number, unit) = (isExact ? reading.Value : reading.Given(Mark), IsOfHeader(unit) ? Unit : unit);
        return isNumber;
    }

    public Change ChangeOf(string cell, bool isExact, Place place)
    {
        var isQuantity = QuantityText.TryRead(cell, out var reading, out var ownUnit) && Quantities.Unit.Parse(ownUnit) is not null;
        return new(
            Path,
            isQuantity && reading.IsAmbiguous && TryRead(cell, isExact, out var number, out var unit)
                    ? new Scalar($"{Say.Plain(number)} {unit}".Trim(), place) { IsExact = true }
                : isQuantity && ownUnit.Length == 0 ? new Scalar($"{cell} {Unit}".Trim(), place)
                : isQuantity && IsOfHeader(ownUnit) && TryRead(cell, isExact, out number, out unit)
                    ? new Scalar($"{Say.Plain(number)} {unit}", place) { IsExact = true }
                : YamlTree.ParseValue(cell, place),
            place
        );
    }

    /// <summary>A currency format puts "zł" on a price that the header gives in zł/m3.</summary>
    private bool IsOfHeader(string own) =>
        own.Length == 0
        || (
            Unit.Contains('/', StringComparison.Ordinal)
            && Quantities.Unit.Parse(own) is { Currency: not null } money
            && money.Dimension == Dimension.Money
            && Quantities.Unit.Parse(Unit.Split('/')[0].Trim()) is { } headed
            && (headed.Currency, headed.Scale) == (money.Currency, money.Scale)
        );

    private static (string Path, string Unit) Split(string header) =>
        header.LastIndexOfAny(['[', '(']) is > 0 and var open && header[^1] is ']' or ')' && !int.TryParse(header[(open + 1)..^1], out _)
            ? (KeyText.Dotted(header[..open]), header[(open + 1)..^1].Trim())
            : (KeyText.Dotted(header), "");
}
