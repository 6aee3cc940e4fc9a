"""Each function's value, against `ht` and `fluids` where they have the relation, and by hand elsewhere."""

import math

import fluids
import ht
import pytest
from scipy.integrate import quad, solve_bvp

from grader.solver.physics import library

RAYLEIGH = [(1e5, 0.71), (3e6, 7.0), (2e9, 0.72), (5e10, 50.0)]
REYNOLDS = [(40.0, 0.71), (5500.0, 0.707), (7e4, 6.0)]


def call(name, *arguments):
    return library()[name].call(*arguments)


def free(oracle, cases=RAYLEIGH):
    return [((Ra, Pr), oracle(Pr=Pr, Gr=Ra / Pr)) for Ra, Pr in cases]


def plate(Ra, buoyancy):
    return [((Ra,), ht.Nu_horizontal_plate_McAdams(Pr=1, Gr=Ra, buoyancy=buoyancy))]


ORACLE = {
    "wall_resistance": [((0.03, 0.72, 5), ht.k_to_R(0.72, 0.03, 5))],
    "cylinder_resistance": [((0.025, 0.035, 15, 2), ht.R_cylinder(0.05, 0.07, 15, 2))],
    "effective_conductivity": [((0.2, 11.7, 0.35), ht.R_to_k(11.7, 0.2, 0.35))],
    "S_shallow_cylinder": [((3, 0.1, 0.08), ht.S_isothermal_pipe_to_plane(0.1, 0.08, 3))],
    "S_vertical_cylinder": [((1.5, 0.5), ht.S_isothermal_pipe_normal_to_plane(0.5, 1.5))],
    "S_buried_sphere": [((1, 3), ht.S_isothermal_sphere_to_plane(1, 3))],
    "thermal_diffusivity": [((41, 8131, 434), fluids.thermal_diffusivity(41, 8131, 434))],
    "fourier": [((1e-5, 60, 0.1), fluids.Fourier_heat(60, 0.1, alpha=1e-5))],
    "biot": [((55, 6e-4, 0.34), fluids.Biot(55, 6e-4, 0.34))],
    "grashof": [((0.0036, -15, 1.8, 1.4e-5), fluids.Grashof(1.8, 0.0036, 273, 288, nu=1.4e-5, g=9.81))],
    "reynolds": [((29, 10, 1.6e-5), fluids.Reynolds(29, 10, nu=1.6e-5))],
    "prandtl": [((1.4e-5, 1.9e-5), fluids.Prandtl(nu=1.4e-5, alpha=1.9e-5))],
    "Nu_churchill_chu": free(ht.Nu_vertical_plate_Churchill),
    "Nu_horizontal_cylinder": free(ht.Nu_horizontal_cylinder_Churchill_Chu),
    # `ht` adds a factor for turbulence, which is 1 at a small Ra.
    "Nu_sphere_free": free(ht.Nu_sphere_Churchill, [(100.0, 0.71), (500.0, 7.0)]),
    "Nu_horizontal_plate_laminar": plate(1e6, True),
    "Nu_horizontal_plate_turbulent": plate(1e9, True),
    "Nu_horizontal_plate_stable": plate(1e8, False),
    "Nu_cylinder_forced": [((Re, Pr), ht.Nu_cylinder_Churchill_Bernstein(Re, Pr)) for Re, Pr in REYNOLDS],
    "Nu_flat_plate_laminar": [((Re, Pr), ht.Nu_horizontal_plate_laminar_Baehr(Re, Pr)) for Re, Pr in REYNOLDS],
    "emissive_power": [((945,), ht.q_rad(1, 945))],
    "radiation_heat": [((0.5, 16.5, 323, 278), 16.5 * ht.q_rad(0.5, 323, 278))],
    "radiation_coefficient": [((0.9, 323, 293), ht.q_rad(0.9, 323, 293) / 30)],
}

# From the printed solutions of the bundled exams, or worked by hand.
BY_HAND = {
    "sphere_resistance": ((0.1, 0.2, 2), 0.1989),
    "convection_resistance": ((10, 0.01885), 5.305),
    "contact_resistance": ((3e-4, 0.006283), 0.0477),
    "series_resistance": ((1.345, 5.305), 6.65),
    "parallel_resistance": ((0.7143, 0.3030), 0.2128),
    "interface_temperature": ((300, 80, 0.25), 280),
    "critical_radius_cylinder": ((0.13, 10), 0.013),
    "critical_radius_sphere": ((0.13, 10), 0.026),
    "generating_wall_temperature": ((0.1, 0.3, 1e4, 2, 300), 500),
    "linearly_generating_wall_temperature": ((1, 2, 600, 7, 300), 400),
    "generating_cylinder_temperature": ((0.1, 0.3, 1e4, 2, 300), 400),
    "explicit_node_temperature": ((400, 300, 320, 0.25), 330),
    "explicit_time_step_limit": ((0.01, 1e-5), 5),
    "S_horizontal_cylinder": ((1, 0.1, 0.5), 83.9 / 40),
    "S_cylinder_in_square": ((0.07, 0.01, 0.04), 0.3006),
    "shape_factor_heat": ((1.2, 3.79, 333, 283), 227.4),
    "fin_parameter": ((34, 0.01885, 396, 2.827e-5), 7.566),
    "infinite_fin_heat": ((25, 0.04, 100, 1e-4, 50), 5),
    "infinite_fin_excess": ((572, 12.4, 0.3116), 12),
    "adiabatic_fin_heat": ((34, 0.01885, 396, 2.827e-5, 55, 0.3), 4.56),
    "adiabatic_fin_excess": ((55, 7.566, 0.3, 0.3), 11.25),
    "fin_efficiency": ((15.37, 0.03), 0.935),
    "corrected_fin_length": ((0.03, 4.909e-6, 7.854e-3), 0.030625),
    "fin_array_heat": ((35, 2.01e-3, 100, 0.935, 2.356e-4, 70), 58.895),
    "fin_effectiveness": ((58.895, 35, 0.0025, 70), 9.616),
    "lumped_length": ((1e-6, 6e-4), 0.01 / 6),
    "time_constant": ((8131, 434, 0.0118, 9.25), 4501.7),
    "lumped_temperature": ((900, 453.15, 293.15, 418), 311.73),
    "lumped_time": ((413, 298, 448, 4501.7), 6551.9),
    "residence_time": ((15, 1 / 60), 900),
    "convection_heat": ((4, 16.5, 323, 278), 2970),
    "convection_coefficient": ((29.46, 0.0279, 0.1458), 5.64),
    "film_temperature": ((347, 303), 325),
    "gas_expansion_coefficient": ((280.65,), 0.003563),
    "plate_length": ((6, 10), 0.6),
    "rayleigh": ((1 / 280.65, 15, 1.8, 1.382e-5, 0.735), 1.177e10),
    "Nu_vertical_plate_laminar": ((1e8,), 59),
    "Nu_vertical_plate_turbulent": ((1.1773e10,), 227.5),
    "Nu_sphere_forced": ((5507.1, 0.7073), 44.1349),
    "Nu_flat_plate_turbulent": ((1.84e7, 0.707), 2.1373e4),
    "Nu_flat_plate_mixed": ((1e6, 8), 2927),
    "absorbed_heat": ((0.1, 1100, 6), 660),
    "absorptivity": ((0.2, 0.5), 0.3),
    "remaining_view_factor": ((0.625,), 0.375),
    "reciprocal_view_factor": ((0.375, 0.09425, 0.15), 0.2356),
    "surface_resistance": ((0.1, 0.3), 30),
    "space_resistance": ((0.09425, 0.625), 16.98),
    "two_surface_heat": ((800, 500, 0.2, 0.7, 1, 1, 1), 3625),
    "mass_flow": ((1.1, 4, 0.07), 0.308),
    "stream_heat": ((0.308, 1008, 331, 314), -5278),
    "outlet_temperature": ((331, -5268, 0.308, 1008), 314.03),
    "energy": ((867, 28800), 6.936 * 3.6e6),
}


@pytest.mark.parametrize("name", ORACLE)
def test_against_another_library(name):
    for arguments, expected in ORACLE[name]:
        assert call(name, *arguments) == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("name", BY_HAND)
def test_against_a_hand_calculation(name):
    arguments, expected = BY_HAND[name]
    assert call(name, *arguments) == pytest.approx(expected, rel=1.1e-3)


def test_every_closed_form_is_checked_above():
    assert {name for name, function in library().items() if function.formula} == {*ORACLE, *BY_HAND}


def test_the_fin_formulas_solve_the_fin_equation():
    h, P, k, A_c, theta_b, L = 34, 0.02, 200, 3e-5, 55, 0.2
    solved = solve_bvp(
        lambda x, y: [y[1], h * P / (k * A_c) * y[0]],
        lambda base, tip: [base[0] - theta_b, tip[1]],
        [0, L / 2, L],
        [[theta_b] * 3, [0] * 3],
        tol=1e-7,
    ).sol
    m = call("fin_parameter", h, P, k, A_c)
    assert call("adiabatic_fin_excess", theta_b, m, L, 0.07) == pytest.approx(solved(0.07)[0])
    assert call("adiabatic_fin_heat", h, P, k, A_c, theta_b, L) == pytest.approx(-k * A_c * solved(0)[1])


@pytest.mark.parametrize("wavelength", [1e-6, 2.898e-6, 7e-6, 28.7e-6, 28.8e-6, 1e-4])
def test_the_blackbody_fraction_is_the_integral_of_plancks_law(wavelength):
    emitted, _ = quad(lambda x: math.pi * ht.blackbody_spectral_radiance(1000, x), 1e-7, wavelength, epsrel=1e-10)
    assert call("blackbody_fraction", wavelength, 1000) == pytest.approx(emitted / ht.q_rad(1, 1000), rel=2e-5)


def test_the_two_blackbody_series_meet():
    join = 1.438776877e-2 / 0.5
    below, above = (call("blackbody_fraction", join * (1 + side * 1e-13), 1) for side in (-1, 1))
    assert below == pytest.approx(above, abs=1e-13)


def test_blackbody_limits_and_bands():
    assert [call("blackbody_fraction", wavelength, 300) for wavelength in (0, 1e-12, 1e6)] == [0, 0, 1]
    assert call("blackbody_band", 0.4e-6, 0.76e-6, 2900) == pytest.approx(0.0999, abs=3e-4)  # from a printed table
