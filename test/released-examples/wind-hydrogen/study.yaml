name: Wind to hydrogen
system_summary: A 240 MW wind farm near Amarillo, Texas, and the electrolyzer that makes the cheapest hydrogen from it.
technology_config: technologies.yaml
plant_config: plant.yaml
driver_config: driver.yaml
