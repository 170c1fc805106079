# Generated from tools/docs/contents.py by `make export`.
website:
  sidebar:
    contents:
    - text: Start here
      href: index.ipynb
    - tutorials/01_ten_minutes.ipynb
    - section: The paper
      contents:
      - theory/00_about.ipynb
      - theory/01_problem.ipynb
      - theory/02_split.ipynb
      - theory/03_balanced.ipynb
      - theory/04_decompose.ipynb
      - theory/05_algorithm.ipynb
      - theory/06_analysis.ipynb
      - theory/07_lattices.ipynb
      - theory/08_joint.ipynb
      - theory/09_inequalities.ipynb
      - theory/10_examples.ipynb
      - theory/11_delay.ipynb
      - theory/12_hardness.ipynb
      - theory/13_closed.ipynb
      - theory/14_ideals.ipynb
      - theory/15_map.ipynb
      - theory/16_errata.ipynb
      - section: background.ipynb
        contents:
        - order/03_order.ipynb
        - order/02_bits.ipynb
        - order/06_families.ipynb
        - order/10_lattice.ipynb
        - order/11_irreducibles.ipynb
        - order/09_implications.ipynb
      - glossary.ipynb
      - bibliography.ipynb
    - section: Tutorials
      contents:
      - tutorials/02_rare_symptoms.ipynb
      - tutorials/03_baskets.ipynb
      - tutorials/04_failures.ipynb
      - tutorials/05_black_box.ipynb
      - tutorials/06_questions.ipynb
      - tutorials/07_diagnosis.ipynb
      - tutorials/08_people.ipynb
      - tutorials/09_spreadsheet.ipynb
      - tutorials/10_voting.ipynb
      - tutorials/11_recipes.ipynb
      - tutorials/12_gaps.ipynb
    - section: Reference
      contents:
      - reference/installing.ipynb
      - section: reference/python.ipynb
        contents:
        - reference/python/01_posets.ipynb
        - reference/python/02_lattices.ipynb
        - reference/python/03_checking.ipynb
        - reference/python/04_hitting_sets.ipynb
        - reference/python/05_itemsets.ipynb
        - reference/python/06_solutions.ipynb
        - reference/python/07_formulas.ipynb
        - reference/python/08_results.ipynb
        - reference/python/09_predicates.ipynb
        - reference/python/10_reading.ipynb
        - reference/python/11_pictures.ipynb
        - reference/python/12_errors.ipynb
      - reference/commands.ipynb
      - reference/formats.ipynb
      - reference/guarantees.ipynb
      - reference/tables.ipynb
    - section: The compiled engines
      contents:
      - section: decomposition/00_about.ipynb
        contents:
        - decomposition/01_changes.ipynb
        - decomposition/02_frames.ipynb
        - decomposition/03_rules.ipynb
        - decomposition/04_solutions.ipynb
        - decomposition/05_engine.ipynb
        - decomposition/06_proofs.ipynb
        - decomposition/07_traps.ipynb
      - section: search/00_about.ipynb
        contents:
        - search/01_critical.ipynb
        - search/02_transversals.ipynb
        - search/03_structure.ipynb
        - search/04_budget.ipynb
        - search/05_multipliers.ipynb
        - search/06_lagrange.ipynb
        - search/07_inequalities.ipynb
        - search/08_subboxes.ipynb
        - search/09_linear.ipynb
        - search/10_infeasible.ipynb
        - search/11_corners.ipynb
        - search/12_growing.ipynb
        - search/13_bisecting.ipynb
        - search/14_oracle.ipynb
        - search/15_point_oracle.ipynb
        - search/16_border.ipynb
        - search/17_circuits.ipynb
        - search/18_splits.ipynb
        - search/19_partial.ipynb
        - search/20_cuts.ipynb
        - search/21_closed.ipynb
        - section: search/itemsets/00_about.ipynb
          contents:
          - search/itemsets/01_columns.ipynb
          - search/itemsets/02_projection.ipynb
          - search/itemsets/03_infrequent.ipynb
          - search/itemsets/04_cells.ipynb
          - search/itemsets/05_frequent.ipynb
      - section: diagram/00_about.ipynb
        contents:
        - diagram/01_plain.ipynb
        - diagram/02_nodes.ipynb
        - diagram/03_operations.ipynb
        - diagram/04_store.ipynb
        - diagram/05_listing.ipynb
        - diagram/06_sifting.ipynb
        - diagram/07_variable_order.ipynb
        - diagram/08_reducing.ipynb
        - diagram/09_modules.ipynb
        - diagram/10_building.ipynb
        - diagram/11_zdd_ops.ipynb
        - diagram/12_counting.ipynb
        - diagram/13_cheapest.ipynb
        - diagram/14_formulas.ipynb
        - diagram/15_inequalities.ipynb
        - diagram/16_probability.ipynb
        - diagram/17_ideals.ipynb
    - section: The project
      contents:
      - benchmarks.ipynb
      - section: contributing.ipynb
        contents:
        - section: command/00_about.ipynb
          contents:
          - command/01_start.ipynb
          - command/02_console.ipynb
          - command/03_options.ipynb
          - command/04_risk.ipynb
          - command/05_questions.ipynb
          - command/06_cli.ipynb
          - command/07_demo.ipynb
        - section: interface/00_about.ipynb
          contents:
          - interface/01_display.ipynb
          - interface/02_result.ipynb
          - interface/03_hypergraphs.ipynb
          - interface/04_itemsets.ipynb
          - interface/05_systems.ipynb
          - interface/06_agreement.ipynb
          - interface/07_duality.ipynb
          - interface/08_cached_oracle.ipynb
          - interface/09_border.ipynb
          - interface/10_lattices.ipynb
          - interface/11_boxes.ipynb
          - interface/12_importance.ipynb
          - interface/13_formulas.ipynb
          - interface/14_formula_tests.ipynb
          - interface/15_incremental.ipynb
          - interface/16_migrations.ipynb
          - interface/17_closed.ipynb
          - interface/18_wide.ipynb
        - section: plots/00_about.ipynb
          contents:
          - plots/01_layout.ipynb
          - plots/02_drawing.ipynb
          - plots/03_hasse.ipynb
          - plots/04_charts.ipynb
          - plots/05_lattices.ipynb
          - plots/06_steps.ipynb
          - plots/07_trees.ipynb
          - plots/08_stepper.ipynb
        - section: problems/00_about.ipynb
          contents:
          - problems/01_transversals.ipynb
          - problems/02_itemsets.ipynb
          - problems/03_inequalities.ipynb
          - problems/04_conditions.ipynb
          - problems/05_systems.ipynb
          - problems/06_circuits.ipynb
          - problems/07_infeasible.ipynb
          - problems/08_boxes.ipynb
          - problems/09_antichains.ipynb
          - problems/10_closed.ipynb
          - problems/11_checkpoints.ipynb
        - section: runs/00_about.ipynb
          contents:
          - runs/01_query.ipynb
          - runs/02_space.ipynb
          - runs/03_forms.ipynb
          - runs/04_database.ipynb
          - runs/05_attributes.ipynb
          - runs/06_enumeration.ipynb
          - runs/07_points.ipynb
          - runs/08_joint.ipynb
          - runs/09_progress.ipynb
          - runs/10_slices.ipynb
          - runs/11_cluster.ipynb
          - runs/12_race.ipynb
          - runs/13_handover.ipynb
          - runs/14_driver.ipynb
          - runs/15_driver_tests.ipynb
          - runs/16_guarantee.ipynb
          - runs/17_stream.ipynb
          - runs/18_chance.ipynb
          - runs/19_measures.ipynb
          - runs/20_ranking.ipynb
          - runs/21_answers.ipynb
          - runs/22_checkpoint.ipynb
          - runs/23_writing.ipynb
          - runs/24_kernels.ipynb
        - section: formats/00_about.ipynb
          contents:
          - formats/01_sources.ipynb
          - formats/02_text.ipynb
          - formats/03_xml.ipynb
          - formats/04_labels.ipynb
          - formats/05_numbers.ipynb
          - formats/06_family.ipynb
          - formats/07_names.ipynb
          - formats/08_writers.ipynb
          - formats/09_format.ipynb
          - formats/10_registry.ipynb
          - formats/11_objects.ipynb
          - formats/12_reading.ipynb
          - formats/13_output.ipynb
          - section: formats/sets/00_about.ipynb
            contents:
            - formats/sets/01_dat.ipynb
            - formats/sets/02_hgr.ipynb
            - formats/sets/03_cnf.ipynb
            - formats/sets/04_gmt.ipynb
            - formats/sets/05_cxt.ipynb
            - formats/sets/06_orange.ipynb
            - formats/sets/07_json.ipynb
          - section: formats/tables/00_about.ipynb
            contents:
            - formats/tables/01_table.ipynb
            - formats/tables/02_frames.ipynb
            - formats/tables/03_columns.ipynb
            - formats/tables/04_layouts.ipynb
            - formats/tables/05_evidence.ipynb
            - formats/tables/06_advice.ipynb
            - formats/tables/07_guessing.ipynb
            - formats/tables/08_csv.ipynb
            - formats/tables/09_reports.ipynb
            - formats/tables/10_xlsx.ipynb
            - formats/tables/11_parquet.ipynb
            - formats/tables/12_arff.ipynb
            - formats/tables/13_weights.ipynb
            - formats/tables/14_splitting.ipynb
            - formats/tables/15_scales.ipynb
          - section: formats/orders/00_about.ipynb
            contents:
            - formats/orders/01_taxonomies.ipynb
            - formats/orders/02_ontologies.ipynb
            - formats/orders/03_relations.ipynb
            - formats/orders/04_hierarchies.ipynb
            - formats/orders/05_thresholds.ipynb
            - formats/orders/06_rows.ipynb
          - section: formats/formulas/00_about.ipynb
            contents:
            - formats/formulas/01_models.ipynb
            - formats/formulas/02_expressions.ipynb
            - formats/formulas/03_rates.ipynb
            - formats/formulas/04_definitions.ipynb
            - formats/formulas/05_parameters.ipynb
            - formats/formulas/06_open_psa.ipynb
            - formats/formulas/07_galileo.ipynb
        - section: native/00_about.ipynb
          contents:
          - native/01_steps.ipynb
          - native/02_objects.ipynb
          - native/03_cache.ipynb
          - native/04_threads.ipynb
          - native/05_compiler.ipynb
          - native/06_tasks.ipynb
          - native/07_tables.ipynb
          - native/08_pausing.ipynb
          - native/09_limbs.ipynb
        - section: order/00_about.ipynb
          contents:
          - order/01_errors.ipynb
          - order/04_labels.ipynb
          - order/05_poset.ipynb
          - order/07_ragged.ipynb
          - order/08_closure.ipynb
          - order/12_birkhoff.ipynb
          - order/13_chains.ipynb
          - order/14_packed.ipynb
          - order/15_circuits.ipynb
        - section: testing/00_about.ipynb
          contents:
          - testing/01_brute.ipynb
          - testing/02_strategies.ipynb
          - testing/03_pairs.ipynb
        - package.ipynb
        - moved.ipynb
