using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Quantities;
using Heatworth.Reports.Model;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>The inputs of scenarios and of risk. They stand in for other inputs, so they are not among the study's settings.</summary>
internal static class QuestionTables
{
    private static readonly (Field Field, Phrase Text)[] Distributions =
    [
        (DecisionKeys.Uniform, new("uniform, from {0} to {1}", "jednostajny, od {0} do {1}")),
        (DecisionKeys.Triangular, new("triangular, from {0} to {2}, likeliest {1}", "trójkątny, od {0} do {2}, dominanta {1}")),
        (DecisionKeys.Normal, new("normal, mean {0}, deviation {1}", "normalny, średnia {0}, odchylenie {1}")),
        (DecisionKeys.LogNormal, new("log-normal, mean {0}, deviation {1}", "logarytmiczno-normalny, średnia {0}, odchylenie {1}")),
    ];

    public static IEnumerable<Table> Of(Appraisal appraisal)
    {
        var tree = appraisal.Study.Tree;
        Table TableOf(Phrase caption, Node? changes, Func<Node, Phrase> show) =>
            new(
                ["", ""],
                [
                    .. PairsOf(changes)
                        .Select(pair =>
                            (IReadOnlyList<TableCell>)
                                [
                                    Figures.Capital(InputName.Of(appraisal.Outcome.Study, pair.Key).Full),
                                    show(pair.Value),
                                ]
                        ),
                ]
            )
            {
                Caption = caption,
            };
        Table[] tables =
        [
            .. PairsOf(tree.Find(DecisionKeys.Scenarios.Key))
                .Select(
                    scenario =>
                        TableOf(new Phrase("Scenario: {0}", "Scenariusz: {0}").With(KeyText.Spaced(scenario.Key)), scenario.Value, Written)
                ),
            TableOf(
                new("Distributions of the uncertain inputs", "Rozkłady danych niepewnych"),
                (tree.Find(DecisionKeys.Uncertain.Key) as MapNode)?.Find(DecisionKeys.Inputs.Key),
                Distribution
            ),
        ];
        return tables.Where(table => table.Rows.Count > 0);
    }

    private static IReadOnlyList<Pair> PairsOf(Node? node) => (node as MapNode)?.Pairs ?? [];

    private static Phrase Distribution(Node node) =>
        Distributions
            .Select(kind =>
                (node as MapNode)?.Find(kind.Field.Key) is ListNode parameters
                    ? kind.Text.With([.. parameters.Items.Select(Written)])
                    : null
            )
            .OfType<Phrase>()
            .FirstOrDefault()
        ?? Written(node);

    private static Phrase Written(Node node) =>
        node switch
        {
            ListNode list => Phrase.Join("; ", list.Items.Select(Written)),
            MapNode map =>
                Phrase.Join("; ", map.Pairs.Select(pair => Phrase.Verbatim(KeyText.Spaced(pair.Key) + ": ") + Written(pair.Value))),
            Scalar { Text: var text }
                when QuantityText.TryRead(text, out var number, out var symbol) && !number.IsAmbiguous && Unit.Parse(symbol) is { } unit =>
                InputGroup.Quantity(number.Value, unit),
            _ => Phrase.Verbatim(((Scalar)node).Text),
        };
}
