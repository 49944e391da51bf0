"""The Código Estructural repeats Eurocode 2 in shear and cracking; the library works in N and mm."""

import random
from math import atan, degrees, pi

import numpy as np
import pytest
from structuralcodes.codes import ec2_2004 as ec2

from calcs.codes.concrete import concrete_code
from calcs.codes.concrete_rules import CrackedSection, Section, grades_of
from calcs.trace.sheet import Sheet

CE = concrete_code("CE-2021")
SEEDS = range(300)


def drawn(seed):
    rng = random.Random(seed)
    f_ck, b, h = rng.choice((25, 30, 35, 40, 45, 50)), rng.uniform(200, 3000), rng.uniform(200, 1500)
    d = h - rng.uniform(40, 90)
    steel = b * d * 10 ** rng.uniform(-3.3, -1.5)
    return rng, f_ck, b, h, d, steel, Section(b / 1e3, h / 1e3, d / 1e3, steel / 1e6)


def test_shear_without_stirrups():
    for seed in SEEDS:
        rng, f_ck, b, h, d, steel, section = drawn(seed)
        gamma, N = rng.choice((1.5, 1.3)), rng.choice((0, rng.uniform(-1, 10))) * b * h
        f = CE.strengths(Sheet(), grades_of(1e3 * f_ck, 500e3), gamma == 1.3)
        ours = CE.shear_without_stirrups(Sheet(), f, section, N / 1e3 or None)
        assert 1e3 * ours == pytest.approx(ec2.VRdc(f_ck, d, steel, b, N, b * h, f_ck / gamma, gamma_c=gamma))


def test_shear_with_stirrups_takes_the_best_strut_angle():
    angles = np.linspace(degrees(atan(0.5)), 45, 200)
    for seed in SEEDS[:80]:
        rng, f_ck, b, h, d, _, section = drawn(seed)
        f_yk, per_mm = rng.choice((400, 500)), b * 10 ** rng.uniform(-3, -1.4)
        theirs = max(
            min(
                ec2.VRds(per_mm, 1, 0.9 * d, theta, f_yk, gamma_s=1 / 0.8),
                ec2.VRdmax(b, 0.9 * d, f_ck, theta, 0, b * h, f_ck / 1.5, limit_fyd=True),
            )
            for theta in angles
        )
        f = CE.strengths(Sheet(), grades_of(1e3 * f_ck, 1e3 * f_yk))
        assert 1e3 * CE.shear_with_stirrups(Sheet(), f, section, per_mm / 1e3) == pytest.approx(
            theirs, rel=2e-3
        )


def test_crack_width():
    branches = set()
    for seed in SEEDS:
        rng, f_ck, b, h, d, _, section = drawn(seed)
        phi, pitch, stress = rng.choice((12, 16, 20, 25)), rng.uniform(60, 400), rng.uniform(60, 400)
        steel, cover, x = b / pitch * pi * phi**2 / 4, h - d - phi / 2, rng.uniform(0.1, 0.4) * d
        rho, alpha = ec2.rho_p_eff(steel, 0, 0, b * ec2.hc_eff(h, d, x)), 2e5 / ec2.Ecm(f_ck + 8)
        close = pitch <= ec2.w_spacing(cover, phi)
        apart = ec2.sr_max_close(cover, phi, rho, 0.8, 0.5) if close else ec2.sr_max_far(h, x)
        theirs = ec2.wk(apart, ec2.eps_sm_eps_cm(stress, alpha, rho, 0.4, ec2.fctm(f_ck), 2e5))
        f = CE.strengths(Sheet(), grades_of(1e3 * f_ck, 500e3))
        bars = cover / 1e3, phi / 1e3, pitch / 1e3, b / pitch
        cracked = CrackedSection(section._replace(A_s=steel / 1e6), *bars, x / 1e3, 1e3 * stress, 0)
        ours = CE.crack_width(Sheet(), f, cracked, 2e8 / CE.concrete_modulus.evaluate(f.f_ck))
        assert 1e3 * ours == pytest.approx(theirs)
        branches.add(close)
    assert branches == {True, False}
