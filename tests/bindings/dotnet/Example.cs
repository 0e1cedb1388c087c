using System.Linq;
using Gascv;
using static Gascv.GasComponent;

/// <summary>A gas of ISO 6976:2016, Annex D.</summary>
internal sealed class Example
{
    public static Example One => new Example()
        .With(Methane, 0.933212, 0.000346)
        .With(Ethane, 0.025656, 0.000243)
        .With(Propane, 0.015368, 0.000148)
        .With(Nitrogen, 0.010350, 0.000195)
        .With(CarbonDioxide, 0.015414, 0.000111);

    public static Example Two => new Example()
        .With(Methane, 0.931819, 0.000350)
        .With(Ethane, 0.025618, 0.000243)
        .With(Water, 0.016837, 0.000162)
        .With(Nitrogen, 0.010335, 0.000195)
        .With(CarbonDioxide, 0.015391, 0.000111);

    public static Example Three => new Example()
        .With(Methane, 0.922393, 0.000348)
        .With(Ethane, 0.025358, 0.000247)
        .With(Propane, 0.015190, 0.000149)
        .With(NButane, 0.000523, 0.000018)
        .With(Isobutane, 0.001512, 0.000027)
        .With(NPentane, 0.002846, 0.000007)
        .With(Isopentane, 0.002832, 0.000009)
        .With(Neopentane, 0.001015, 0.000004)
        .With(NHexane, 0.002865, 0.000008)
        .With(Nitrogen, 0.010230, 0.000195)
        .With(CarbonDioxide, 0.015236, 0.000112);

    public static Correlation CorrelationOfThree => new Correlation(Three.Components, new[,]
    {
        { 1.000000,-0.657246,-0.377458,-0.041205,-0.056924, 0.099228, 0.061961, 0.064295, 0.080202,-0.512347,-0.265664},
        {-0.657246, 1.000000,-0.035617,-0.007450,-0.013720,-0.085690,-0.063295,-0.054908,-0.074061,-0.030668,-0.038371},
        {-0.377458,-0.035617, 1.000000,-0.004442,-0.007810,-0.039877,-0.029677,-0.025538,-0.034574,-0.024994,-0.023925},
        {-0.041205,-0.007450,-0.004442, 1.000000,-0.000824,-0.000592,-0.000551,-0.000372,-0.000567,-0.005703,-0.003373},
        {-0.056924,-0.013720,-0.007810,-0.000824, 1.000000, 0.002803, 0.001827, 0.001811, 0.002303,-0.010740,-0.005392},
        { 0.099228,-0.085690,-0.039877,-0.000592, 0.002803, 1.000000, 0.079557, 0.071180, 0.094670,-0.072794,-0.014019},
        { 0.061961,-0.063295,-0.029677,-0.000551, 0.001827, 0.079557, 1.000000, 0.051085, 0.067927,-0.053627,-0.010845},
        { 0.064295,-0.054908,-0.025538,-0.000372, 0.001811, 0.071180, 0.051085, 1.000000, 0.060788,-0.046653,-0.008952},
        { 0.080202,-0.074061,-0.034574,-0.000567, 0.002303, 0.094670, 0.067927, 0.060788, 1.000000,-0.062845,-0.012357},
        {-0.512347,-0.030668,-0.024994,-0.005703,-0.010740,-0.072794,-0.053627,-0.046653,-0.062845, 1.000000,-0.028699},
        {-0.265664,-0.038371,-0.023925,-0.003373,-0.005392,-0.014019,-0.010845,-0.008952,-0.012357,-0.028699, 1.000000},
    });

    public static Basis At(Temperature combustion, Temperature metering, Method method = Method.Iso2016) =>
        new Basis(method, combustion, metering, 101.325);

    public static Basis At15 => At(Temperature.Celsius15, Temperature.Celsius15);

    public PerComponent X { get; } = new PerComponent();
    public PerComponent UX { get; } = new PerComponent();
    public GasComponent[] Components { get; private set; } = { };
    public double[] Readings => Components.Select(component => X[component]).ToArray();
    public double[] UReadings => Components.Select(component => UX[component]).ToArray();

    public Example With(GasComponent component, double x, double uX = 0)
    {
        X[component] = x;
        UX[component] = uX;
        Components = Components.Union(new[] { component }).ToArray();
        return this;
    }

    /// <summary>A stream at 15 C with a channel for each component.</summary>
    public GasStream Stream(ReadingUnit unit = ReadingUnit.MoleFraction)
    {
        var stream = new GasStream(At15, unit);
        foreach (var component in Components) stream.AddChannel(component);
        return stream;
    }
}
