using Heatworth.Demands;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;

namespace Heatworth.Studies.Keys;

/// <summary>What can be done with a study's tree before it is read.</summary>
internal static class StudyTree
{
    /// <summary>A misspelt tank or demand counts too, so that it gets one error and not one for every key that needs it.</summary>
    public static StudyKinds KindOf(MapNode root)
    {
        bool Has(Field field) =>
            root.Find(field.Key) is not null
            || root.Pairs.Any(pair => StudyKeys.Top.Find(pair.Key) is null && Spelling.Nearest(pair.Key, [field.Key]) is not null);
        return Has(TankKeys.Tank) ? StudyKinds.Tank
            : Has(DemandKeys.Demand) ? StudyKinds.Hourly
            : StudyKinds.Yearly;
    }

    /// <inheritdoc cref="TreeEditor.Set"/>
    public static MapNode Set(MapNode root, string path, Node? value, Place place) =>
        TreeEditor.Set(root, StudyKeys.Top, path, value, place);
}
