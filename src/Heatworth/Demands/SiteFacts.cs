using Heatworth.Formulas;
using Heatworth.Words;

namespace Heatworth.Demands;

/// <summary>What a demand may need to know from the rest of the study.</summary>
/// <param name="FloorArea">Gives the building's, or refuses the study for the lack of it, with this reason.</param>
/// <param name="BoilerEfficiency">That of the reference's one boiler on a carrier; null if it has none or several.</param>
internal sealed record SiteFacts(Func<Phrase, Formula> FloorArea, Func<string, Formula?> BoilerEfficiency);
