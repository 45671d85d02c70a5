using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Results;
using Heatworth.Studies.Keys;
using Heatworth.Words;

namespace Heatworth.Reports.Reference;

/// <summary>A JSON Schema of studies, from the declarations of their keys. It knows shapes; units and ranges are for check.</summary>
internal sealed class StudySchema(Language language)
{
    // A digit must come early: after at most a sign, a bracket or a currency.
    private const string QuantityPattern = "^[^0-9]{0,6}[0-9]";

    public string Write()
    {
        var schema = new ResultMap { { "$schema", "http://json-schema.org/draft-07/schema#" }, { "title", "Heatworth study" } };
        return ResultJson.Write(Merge(schema, Of(StudyKeys.Top)), language);
    }

    private static ResultList Texts(IEnumerable<string> texts) => new(texts.Select(text => (ResultValue)text));

    private static ResultMap Merge(ResultMap into, ResultMap from)
    {
        foreach (var (key, value) in from)
        {
            into.Add(key, value);
        }

        return into;
    }

    private static ResultMap AnyOf(IEnumerable<ResultMap> forms) => new() { { "anyOf", new ResultList(forms) } };

    private static ResultMap ListOf(ResultMap item) =>
        new()
        {
            { "type", "array" },
            { "minItems", 1 },
            { "items", item },
        };

    private static ResultMap Quantity(NumberShape number) =>
        new()
        {
            { "type", Texts(["number", "string"]) },
            { "pattern", QuantityPattern },
            { "examples", Texts(number.QuantityKinds.Select(kind => kind.Example.Replace("¤", "PLN", StringComparison.Ordinal))) },
        };

    private ResultMap Of(Shape shape) =>
        shape switch
        {
            NumberShape { IsByYear: true } number => AnyOf([Quantity(number), ListOf(Quantity(number))]),
            NumberShape number => Quantity(number),
            TextShape => new() { { "type", Texts(["string", "number"]) } },
            ChoiceShape when shape == ChoiceShape.Flag => new() { { "type", "boolean" } },
            ChoiceShape choice => new()
            {
                {
                    "enum",
                    new ResultList(choice.Choices.Select(text => int.TryParse(text, out var number) ? (ResultValue)(double)number : text))
                },
            },
            ListShape list => AnyOf([
                ListOf(Of(list.Item)),
                .. list.Item is GroupShape or ListShape ? Array.Empty<ResultMap>() : [Of(list.Item)],
            ]),
            NamedShape named => new() { { "type", "object" }, { "additionalProperties", Of(named.Item) } },
            GroupShape group => new()
            {
                { "type", "object" },
                { "properties", ResultMap.Of(group.Fields, field => field.Key, Of) },
                {
                    "required",
                    Texts(
                        group
                            .Fields.Where(field => field is { IsRequired: true, Kinds: StudyKinds.All, Types: null })
                            .Select(field => field.Key)
                    )
                },
                { "additionalProperties", false },
            },
            EitherShape either => AnyOf(either.Forms.Select(Of)),
            _ => new(),
        };

    private ResultMap Of(Field field)
    {
        var help = field.Default is null ? field.Help : field.Help + new Phrase(" Default: {0}.", " Domyślnie: {0}.").With(field.Default);
        return Merge(new() { { "title", field.Label.In(language) }, { "description", help } }, Of(field.Shape));
    }
}
