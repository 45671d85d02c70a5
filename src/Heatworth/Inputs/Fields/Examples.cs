namespace Heatworth.Inputs.Fields;

internal static class Examples
{
    /// <summary>A short value of this shape, for messages and docs. ¤ stands for the study's currency.</summary>
    public static string Of(Shape shape) =>
        shape switch
        {
            NumberShape number => number.QuantityKinds[0].Example,
            TextShape text => text.Example,
            ChoiceShape choice => choice.Choices[0],
            ListShape list => $"[{Of(list.Item)}, …]",
            GroupShape group => $"{{{string.Join(", ", Needed(group).Select(field => $"{field.Key}: {Of(field.Shape)}"))}}}",
            NamedShape named => $"{{{named.Placeholder}: {Of(named.Item)}}}",
            EitherShape either => Of(either.Forms[0]),
            _ => "VALUE",
        };

    private static IEnumerable<Field> Needed(GroupShape group) =>
        group.Fields.Where(field => field.IsExpected).DefaultIfEmpty(group.Fields[0]);
}
