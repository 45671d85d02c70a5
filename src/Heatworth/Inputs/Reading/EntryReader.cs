using System.Globalization;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Words;

namespace Heatworth.Inputs.Reading;

/// <summary>Reads a node by its declared shape, with every error that the declaration alone can find.</summary>
internal static class EntryReader
{
    private const string AmountKey = "amount";

    public static Entry Read(Entry entry, Shape shape, string? list = null)
    {
        var node = entry.Node;
        entry.Form = FormOf(shape, node);
        switch (entry.Form, node)
        {
            case (BorrowedShape, not Scalar { Text: "" } and not Scalar { SplitFrom: not null }):
                break;
            case (_, Scalar { Text: "" }) when entry.Field.Key != "title":
                entry.Refuse(
                    new Phrase(
                        "has no value; write one, such as {0}, or remove the key",
                        "nie ma wartości; wpisz ją, np. {0}, albo usuń klucz"
                    ).With(Example(entry, shape))
                );
                break;
            case (_, MapNode map) when AsksOwnGrowth(shape, map):
                entry.Form = null;
                entry.Refuse(
                    (
                        entry.Field.HasEscalationBeside
                            ? Phrase.WithKeys(
                                "takes no amount and escalation under it; write {0}: {1}, and escalation as a key beside it",
                                "nie przyjmuje pod sobą `amount` i `escalation`; wpisz {0}: {1}, a `escalation` jako klucz obok"
                            )
                            : Phrase.WithKeys(
                                "has no escalation of its own; write {0}: {1}, or a list by year",
                                "nie ma własnego `escalation`; wpisz {0}: {1} albo listę według lat"
                            )
                    ).With(entry.Name, Example(entry, shape))
                );
                break;
            case (GroupShape group, MapNode map):
                KeyReader.ReadGroup(entry, group, map);
                break;
            case (NamedShape named, MapNode map):
                KeyReader.ReadNamed(entry, named, map);
                break;
            case (NumberShape number, ListNode years):
                ReadItems(entry, new NumberShape(number.QuantityKinds), years);
                break;
            case (ListShape items, ListNode given):
                ReadItems(entry, items.Item, given);
                break;
            case (ListShape items, Scalar lone):
                entry.Items = [Read(new(entry.Reading, entry.Field, "1", entry.Path, entry.Place, lone), items.Item)];
                break;
            case ({ } form, Scalar scalar):
                ReadScalar(entry, form, scalar, list);
                break;
            default:
                RefuseForm(entry, shape);
                break;
        }

        return entry;
    }

    public static void ReadDefault(Entry entry)
    {
        entry.Form = entry.Field.Shape.Forms[0];
        ReadScalar(entry, entry.Form, new(entry.Field.Default ?? "", entry.Place) { IsExact = true }, null);
    }

    /// <summary>The form that a node is written in; null if it fits none.</summary>
    public static Shape? FormOf(Shape shape, Node? node)
    {
        Shape? best = null;
        var bestFit = 0;
        foreach (var form in shape.Forms)
        {
            var fit = (form, node) switch
            {

                (BorrowedShape, _)
                or
                (NumberShape or TextShape, Scalar)
                or
                (NumberShape { IsByYear: true } or ListShape, ListNode)
                or (NamedShape, MapNode) => 2,
                (ChoiceShape choice, Scalar scalar) => Choose(choice, scalar.Text) is null ? 1 : 3,
                (ListShape, Scalar) => 1,
                (GroupShape group, MapNode map) => shape == form ? 1 : 1 + (2 * map.Pairs.Count(pair => group.Find(pair.Key) is not null)),
                _ => 0,
            };
            (best, bestFit) = fit > bestFit ? (form, fit) : (best, bestFit);
        }

        return best;
    }

    /// <summary>A cost's {amount, escalation}, written for a key that goes by year but has no such form.</summary>
    private static bool AsksOwnGrowth(Shape shape, MapNode map) =>
        shape.Forms[0] is NumberShape { IsByYear: true }
        && map.Find(AmountKey) is not null
        && !shape.Forms.Any(form => form is GroupShape group && group.Find(AmountKey) is not null);

    private static void ReadItems(Entry entry, Shape item, ListNode list)
    {
        if (list.Items.Count == 0)
        {
            entry.Refuse(new Phrase("is an empty list; write [{0}, …]", "jest pustą listą; wpisz [{0}, …]").With(Example(entry, item)));
        }

        var items = new List<Entry>();
        for (var i = 0; i < list.Items.Count; i++)
        {
            var position = (i + 1).ToString(CultureInfo.InvariantCulture);
            items.Add(
                Read(
                    new(entry.Reading, entry.Field, position, entry.PathOf(position), list.Items[i].Place, list.Items[i]),
                    item,
                    entry.Path
                )
            );
            // The far half of a number split by its comma would only add a second error.
            i += items[^1] is { IsBroken: true, Node: Scalar { SplitFrom: not null } } ? 1 : 0;
        }

        entry.Items = items;
    }

    private static void ReadScalar(Entry entry, Shape form, Scalar scalar, string? list)
    {
        entry.Text = scalar.Text;
        var areCounts = list is not null && form is not (BorrowedShape or NumberShape { QuantityKinds: [{ Bare: not Bare.Whole }, ..] });
        if (scalar.SplitFrom is { } whole && !areCounts && !entry.Field.IsCounted)
        {
            entry.Refuse(
                new Phrase(
                    "is cut in two by the comma in {0}, as a comma parts values inside brackets; "
                        + "write \"{0}\" in quotes or use a decimal point, or put a space after the comma if two values are meant",
                    "jest rozcięte przecinkiem w {0}, bo w nawiasach przecinek rozdziela wartości; "
                        + "wpisz \"{0}\" w cudzysłowie lub użyj kropki, a jeśli to dwie wartości, wstaw spację po przecinku"
                ).With(Spelling.Quote(whole))
            );
        }
        else if (form is NumberShape number)
        {
            entry.Number = QuantityReader.Read(entry, number, scalar);
        }
        else if (form is ChoiceShape choice)
        {
            var chosen = Choose(choice, scalar.Text);
            entry.Text = chosen ?? "";
            if (chosen is null)
            {
                entry.Refuse(
                    new Phrase("cannot be {0}; {1}", "nie może mieć wartości {0}; {1}").With(
                        Spelling.Quote(scalar.Text),
                        Spelling.Remedy(
                            scalar.Text,
                            choice.Choices.Concat(entry.Field.Shape.Forms.OfType<GroupShape>().Select(group => Example(entry, group)))
                        )
                    )
                );
            }
        }

        entry.Reading.Settings.Add(
            new(entry.Path, entry.Field, entry.Text, entry.Number, !entry.IsGiven, list)
            {
                Place = entry.Node?.Place ?? default,
                Provenance = scalar.Provenance,
            }
        );
    }

    private static string? Choose(ChoiceShape shape, string text) =>
        shape == ChoiceShape.Flag
            ? text.ToUpperInvariant() switch
            {
                "TRUE" or "YES" or "TAK" or "PRAWDA" or "WAHR" => "true",
                "FALSE" or "NO" or "NIE" or "FAŁSZ" or "FALSCH" => "false",
                _ => null,
            }
            : Array.Find(shape.Choices, choice => KeyText.Same(choice, text.Replace('-', '_'))) ?? shape.Alias?.Invoke(text);

    private static void RefuseForm(Entry entry, Shape shape)
    {
        var written = entry.Node switch
        {
            Scalar scalar => new Phrase("a single value ({0})", "pojedynczą wartością ({0})").With(Spelling.Quote(scalar.Text)),
            ListNode => new("a list", "listą"),
            _ => new("a group of keys", "grupą kluczy"),
        };
        entry.Refuse(
            new Phrase("cannot be {0}; write it like {1}", "nie może być {0}; wpisz np. {1}").With(written, Example(entry, shape))
        );
    }

    private static string Example(Entry entry, Shape shape) => entry.Reading.Localised(Examples.Of(shape));
}
