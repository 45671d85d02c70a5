using Heatworth.Inputs.Fields;
using Heatworth.Studies.Keys;
using Heatworth.Words;

namespace Heatworth.Reports.Model;

/// <summary>
/// Help and errors name keys, which a form's user and a report's reader never see. This puts their labels in their place.
/// </summary>
internal static class KeyLabels
{
    public static ILookup<string, Field> Fields { get; } = Under(StudyKeys.Top).Distinct().ToLookup(field => field.Key);

    public static Phrase HelpOf(Field field) => In(field.Help, field);

    /// <param name="about">Of several fields with one key, this is the one that is meant.</param>
    public static Phrase In(Phrase text, Field? about) =>
        text.Reworded(meaning =>
            meaning switch
            {
                // The form has a button for a missing list of named things.
                KeyExample { Field.Shape: NamedShape { Placeholder: "NAME" } } => new("at least one", "co najmniej jedną pozycję"),
                Field field => Quoted(field.Label),
                KeyName(var key) when key == about?.Key => Quoted(about.Label),
                KeyName(var key) => Quoted(Fields[key].FirstOrDefault()?.Label ?? ChoiceWords.Of(key)),
                _ => null,
            }
        );

    private static Phrase Quoted(Phrase label) => new Phrase("“{0}”", "„{0}”").With(label);

    private static IEnumerable<Field> Under(Shape shape) =>
        shape.Forms.SelectMany(form =>
            form switch
            {
                GroupShape group => group.Fields.SelectMany(field => Under(field.Shape).Prepend(field)),
                NamedShape names => Under(names.Item),
                ListShape list => Under(list.Item),
                _ => [],
            }
        );
}
