using Heatworth.Demands;
using Heatworth.Finance;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Reports.Model;
using Heatworth.Steps;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Web.Forms;

/// <summary>As much of a study as is edited at once: some of its top-level keys, or one carrier or variant.</summary>
/// <param name="Item">The carrier or variant, if it is one.</param>
internal sealed record FormPage(string Id, Phrase Title, Field[] Fields, Slot? Item = null)
{
    public const string General = "general";
    public const string Money = "money";

    private static readonly Field[] PlantFields =
    [
        PlantKeys.StandardPayback,
        PlantKeys.Equivalence,
        PlantKeys.Screening,
        PlantKeys.Consumers,
        PlantKeys.Reserve,
        PlantKeys.SeparateProduction,
    ];

    /// <summary>The top-level keys that have a page for each name under them.</summary>
    public static Field[] Collections { get; } = [StudyKeys.Carriers, StudyKeys.Variants];

    /// <summary>A variant's keys that stand on the page of grants and loans, and not on its own.</summary>
    public static Field[] MoneyKeys { get; } = [GrantKeys.Grants, VariantKeys.Loan];

    public static Field[] Questions { get; } = [DecisionKeys.Scenarios, DecisionKeys.Uncertain, DecisionKeys.Optimize];

    /// <summary>The general page comes first, and takes every key that no other does.</summary>
    public static FormPage[] All(MapNode tree)
    {
        var (root, kind) = (Slot.Root(tree), StudyTree.KindOf(tree));
        FormPage Own(Field field, params Field[] more) => new(field.Key, Figures.Capital(field.Label), [field, .. more]);
        var main = StudyKeys.Top.Find(kind == StudyKinds.Tank ? "tank" : DemandKeys.Demand.Key) ?? DemandKeys.Demand;
        FormPage[] own =
        [
            Own(main, SeriesKeys.Calendar),
            .. Collections
                .Select(field => root.Child(StudyKeys.Top, field))
                .SelectMany(holder => holder.Children(holder.Shape))
                .Select(item => new FormPage(item.Path, Phrase.Verbatim(FormWords.Caption(item.Key, item.Node)), [], item)),
            .. kind == StudyKinds.Tank
                ? Array.Empty<FormPage>()
                :
                [
                    new(Money, new("Grants and loans", "Dotacje i kredyty"), []),
                    new("plants", new("Plant criteria", "Kryteria dla źródeł"), PlantFields),
                ],
            Own(ReportKeys.Report),
            .. Questions.Select(field => Own(field)),
        ];
        var taken = own.SelectMany(page => page.Fields).Concat(Collections.Where(field => field.AppliesTo(kind, null)));
        return [new(General, new("General", "Dane ogólne"), [.. StudyKeys.Top.Fields.Except(taken)]), .. own];
    }

    /// <summary>The page on which an input, or an error about it, stands.</summary>
    public static FormPage Holding(FormPage[] pages, string path)
    {
        var found = pages
            .Where(
                page => page.Item is { } item ? KeyText.Leads(item.Path, path) : page.Fields.Any(field => KeyText.Leads(field.Key, path))
            )
            .MaxBy(page => page.Id.Length);
        var isOfMoney = found?.Item?.Field == StudyKeys.Variants && MoneyKeys.Any(key => KeyText.Leads($"{found.Id}.{key.Key}", path));
        return (isOfMoney ? Array.Find(pages, page => page.Id == Money) : found) ?? pages[0];
    }
}
